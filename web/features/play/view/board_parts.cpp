#include "features/play/view/board_parts.hpp"

#include "platform/icons.hpp"
#include "text/strings.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"

namespace hazroute::web {

void take_place(const Ui& ui, Area& row, float width) {
  const Area place = row.cut_left(width + ui.theme.space / 4);
  ImGui::SetCursorScreenPos({place.min.x, place.centre().y - ui.theme.control_height / 2});
}

std::int32_t route_stepper(const Ui& ui, Area& row, std::string_view noun, std::int32_t chosen,
                           std::int32_t count, bool can_add) {
  const std::string small = lower_case(noun);
  const auto press = [&](const char* icon, const std::string& label, bool enabled, Look look) {
    take_place(ui, row, ui.theme.control_height);
    return icon_button(ui, icon, label, {.look = look, .enabled = enabled});
  };
  const std::string words = std::string(noun) + " " + std::to_string(chosen + 1) +
                            (chosen < count ? " of " + std::to_string(count) : " (new)");
  std::int32_t next = chosen;
  if (press(icon::chevron_left, "Previous " + small, chosen > 0, Look::quiet)) --next;
  const Area label = row.cut_left(text_size(std::string(noun) + " 00 of 00", Font::strong).x);
  draw_text(label.centre(), words, Font::strong, ui.theme.ink, anchor::centre);
  if (press(icon::chevron_right, "Next " + small, chosen + 1 < count, Look::quiet)) ++next;
  if (can_add && press(icon::plus, "New " + small, chosen < count, Look::outlined)) next = count;
  row.cut_left(ui.theme.space);
  return next;
}

void draw_history_buttons(const Ui& ui, Area& row, HandPlan& hand) {
  const float side = ui.theme.control_height;
  Area buttons = row.cut_right(2 * side + ui.theme.space / 2);
  take_place(ui, buttons, side);
  if (icon_button(ui, icon::undo, "Take back the last move",
                  {.look = Look::quiet, .enabled = hand.can_undo()}))
    hand.undo();
  take_place(ui, buttons, side);
  if (icon_button(ui, icon::trash_o, "Start again",
                  {.look = Look::quiet, .enabled = hand.judgement().done > 0}))
    hand.clear();
}

}  // namespace hazroute::web
