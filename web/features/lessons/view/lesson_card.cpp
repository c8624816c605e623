#include "features/lessons/view/lesson_card.hpp"

#include <algorithm>
#include <cmath>

#include "features/lessons/state/library.hpp"
#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "views/controls.hpp"
#include "views/shell/command_views.hpp"
#include "views/text.hpp"

namespace hazroute::web::lessons {
namespace {

constexpr float width_in_steps = 46;
constexpr float most_width_share = 0.42F;
constexpr float most_height_share = 0.46F;
// In steps of the grid. On a short screen the card gives way to the scene, down to its own least height.
constexpr float scene_height = 44;
constexpr float least_height = 24;

}  // namespace

void LessonCard::draw(Ui& ui, Area& room, Worksheet& worksheet) {
  const Theme& theme = ui.theme;
  follow_course();
  const bool folded = folded_ && ui.narrow;
  const float head = theme.header_height + theme.dot;
  Area area;
  if (ui.narrow) {
    // A task's card has one height, so that no answer moves under a finger as words come and go.
    const Step* step = course_.exercise() != nullptr ? &course_.lesson()->steps[course_.step()] : nullptr;
    const bool asks = step != nullptr && (step->task || step->question);
    const float most = std::round(
        std::min(room.height() * most_height_share,
                 std::max(room.height() - theme.space * scene_height, theme.space * least_height)));
    const float whole = asks ? most : std::min(head + body_height_ + theme.space * 3, most);
    area = room.cut_bottom(folded ? theme.header_height : whole);
    room.cut_bottom(theme.space);
  } else {
    area = room.cut_left(std::min(width_in_steps * theme.space, std::round(room.width() * most_width_share)));
    room.cut_left(theme.space * 1.5F);
  }
  draw_card(theme, area);
  const Landmark mark("Lesson", Landmark::panel);
  const Region region("lesson", area);
  Area header = area.cut_top(theme.header_height).inset(theme.space, 0);
  const Area close = header.cut_right(theme.control_height);
  draw_header(ui, header);
  if (!folded) draw_unfolded(ui, area, worksheet);
  // Last, since a card that opens gives the keyboard's focus to its first control.
  place_control(ui, close);
  const char* leave = course_.lesson()->is_assignment() ? "Leave the assignment" : "Leave the lesson";
  if (icon_button(ui, icon::times, leave)) shell_.later([this] { course_.leave(); });
}

void LessonCard::draw_unfolded(Ui& ui, Area area, Worksheet& worksheet) {
  const Theme& theme = ui.theme;
  draw_steps(ui, area.cut_top(theme.dot).inset(theme.padding, 0), worksheet);
  area.cut_top(theme.space);
  Area footer = area.cut_bottom(ui.narrow ? theme.space * 2 : theme.control_height + theme.space * 3)
                    .inset(theme.padding, 0);
  draw_body(ui, area, worksheet);
  if (!ui.narrow) return draw_turns(ui, footer);
  // The words may end with a whole line, and then nothing shows that the answers lie below.
  if (!more_below_) return;
  const Unspoken unspoken;
  draw_text(footer.centre(), icon::angle_double_down, Font::small, theme.accent, anchor::centre);
}

void LessonCard::follow_course() {
  const std::pair now(course_.lesson().get(), course_.step());
  const bool done = course_.exercise() != nullptr && course_.exercise()->done();
  // The explanation of something done behind the folded card must not go unseen.
  just_done_ = !std::exchange(was_done_, done) && done;
  if (just_done_) folded_ = false;
  if (std::exchange(drawn_, now) == now) return;
  step_view_.clear();
  to_top_ = true;
  folded_ = false;
}

std::string LessonCard::place_words() const {
  const std::int32_t steps = count_of(course_.lesson()->steps);
  if (course_.step() == steps)
    return course_.lesson()->is_assignment() ? "End of the assignment" : "End of the lesson";
  return "Step " + std::to_string(course_.step() + 1) + " of " + std::to_string(steps);
}

void LessonCard::draw_header(const Ui& ui, Area row) {
  const Theme& theme = ui.theme;
  if (ui.narrow) {
    place_control(ui, row.cut_left(theme.control_height));
    if (icon_button(ui, folded_ ? icon::chevron_up : icon::chevron_down,
                    folded_ ? "Unfold the lesson" : "Fold the lesson", {.look = Look::quiet, .id = "fold"})) {
      shell_.later([this] { folded_ = !folded_; });
    }
    draw_turns(ui, row);
  } else {
    row.cut_left(theme.space);
  }
  const ImVec2 start{row.min.x, row.centre().y};
  const std::string place = place_words();
  draw_text(start, elided(course_.lesson()->title, Font::small_strong, row.width()), Font::small_strong,
            theme.ink, {0, 1});
  const Area ground = draw_text(start, elided(place, Font::small, row.width()), Font::small, theme.muted);
  add_widget({place, ground.min.x, ground.min.y, ground.width(), ground.height()});
}

// One stroke for each step: filled if it is done, and thick where the student is.
void LessonCard::draw_steps(const Ui& ui, Area strip, Worksheet& worksheet) {
  const Theme& theme = ui.theme;
  const std::int32_t steps = count_of(course_.lesson()->steps);
  const LessonProgress progress = course_.progress().of(*course_.lesson());
  const float pitch = strip.width() / static_cast<float>(steps);
  for (std::int32_t step = 0; step < steps; ++step) {
    const bool here = step == course_.step();
    const Area stroke =
        strip.cut_left(pitch).inset(std::min(theme.line, pitch / 6), here ? 0 : theme.hairline);
    const bool done =
        course_.lesson()->steps[step].question ? worksheet.answered(step) : progress.done.count(step) > 0;
    const ImU32 colour = done ? theme.good : (here ? theme.accent : theme.border);
    ImGui::GetWindowDrawList()->AddRectFilled(stroke.min, stroke.max, colour, theme.line);
  }
}

void LessonCard::draw_turns(const Ui& ui, Area& row) {
  const Theme& theme = ui.theme;
  const std::int32_t step = course_.step();
  const Exercise* exercise = course_.exercise();
  const bool skips = exercise != nullptr && course_.lesson()->steps[step].task && !exercise->done();
  const ButtonOptions onward{.look = skips ? Look::outlined : Look::primary,
                             .enabled = exercise != nullptr,
                             .width = button_width(ui, "Continue", {.look = Look::primary}),
                             .id = "onward"};
  const Area last = row.cut_right(onward.width + (ui.narrow ? theme.dot : 0));
  const auto next_place = [&] {
    place_control(ui, ui.narrow ? row.cut_right(theme.control_height + theme.line)
                                : row.cut_left(theme.control_height + theme.dot));
  };
  next_place();
  if (icon_button(ui, icon::arrow_left, "Go back a step",
                  {.look = Look::quiet, .enabled = step > 0, .hint = "Key: Page Up"})) {
    shell_.later([this, step] { course_.go_to(step - 1); });
  }
  next_place();
  if (icon_button(ui, icon::undo, "Reset the scene", {.look = Look::quiet, .enabled = exercise != nullptr})) {
    shell_.later([this] {
      if (course_.exercise() != nullptr) course_.exercise()->reset_scene();
    });
  }
  place_control(ui, last);
  if (button(ui, skips ? "Skip" : "Continue", onward))
    shell_.later([this, step] { course_.go_to(step + 1); });
  if (just_done_ && ImGui::GetIO().NavVisible) focus_last_item();
}

void LessonCard::draw_body(Ui& ui, Area area, Worksheet& worksheet) {
  const Theme& theme = ui.theme;
  ImGui::SetCursorScreenPos(area.min);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {theme.padding, theme.dot});
  ImGui::BeginChild("words", {area.width() - theme.line, std::max(area.height(), 1.0F)},
                    ImGuiChildFlags_AlwaysUseWindowPadding, ImGuiWindowFlags_NavFlattened);
  ImGui::PopStyleVar();
  if (std::exchange(to_top_, false)) ImGui::SetScrollY(0);
  if (course_.exercise() == nullptr) {
    course_.lesson()->is_assignment() ? worksheet.draw_hand_in(ui) : draw_summing_up(ui);
  } else {
    step_view_.draw(ui);
    if (course_.lesson()->steps[course_.step()].question) worksheet.draw_question(ui, course_.step());
  }
  ImGui::Dummy({0, 0});
  const float height = std::ceil(ImGui::GetCursorPosY());
  if (std::exchange(body_height_, height) != height) ui.moving = true;
  more_below_ = ImGui::GetScrollY() + ui.theme.padding < ImGui::GetScrollMaxY();
  ImGui::EndChild();
}

void LessonCard::draw_summing_up(const Ui& ui) {
  const Lesson& lesson = *course_.lesson();
  const LessonProgress progress = course_.progress().of(lesson);
  const std::int32_t left = count_of(lesson.steps) - count_of(progress.done);
  const std::string verdict =
      left == 0 ? "Lesson finished" : drawing::count_words(left, "step") + " left to do";
  paragraph(ui, verdict, Font::title, left == 0 ? ui.theme.good : ui.theme.ink);
  name_last_item(verdict);
  announce("lesson", verdict);
  for (std::int32_t step = 0; step < count_of(lesson.steps); ++step) {
    const bool done = progress.done.count(step) > 0;
    if (ui.narrow && done) continue;
    const std::string& title = lesson.steps[step].title;
    const std::string label =
        std::to_string(step + 1) + ". " + (title.empty() ? lesson.steps[step].text : title);
    if (list_row(ui, label, done ? "" : "Not done yet")) shell_.later([this, step] { course_.go_to(step); });
  }
  gap(ui, 0.5F);
  const float width = remaining_area().width();
  if (const SharedLesson next = lesson_after(lesson)) {
    if (button(ui, "Next lesson: " + next->title, {.look = Look::primary, .width = width})) {
      shell_.later([this, next] { course_.open(next); });
    }
  }
  if (button(ui, "All lessons", {.width = width})) shell_.later([this] { shell_.run_command("lessons"); });
}

}  // namespace hazroute::web::lessons
