#include "features/play/view/class_table.hpp"

#include "views/controls.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

void draw_cells(const Theme& theme, Area row, std::string_view rank, std::string_view name,
                std::string_view result, Font face, ImU32 colour) {
  const auto cell = [&](Area place, std::string_view words, ImU32 ink) {
    draw_text({place.min.x, place.centre().y}, elided(words, face, place.width() - theme.space), face, ink,
              anchor::left);
  };
  const ImU32 plain = face == Font::body ? theme.ink : theme.muted;
  row.cut_left(theme.space);
  cell(row.cut_left(theme.space * 5.5F), rank, plain);
  cell(row.cut_left(row.width() * 0.4F), name, plain);
  cell(row, result, colour);
}

}  // namespace

const ClassRow* draw_class_table(const Ui& ui, const ClassResults& results) {
  const Theme& theme = ui.theme;
  if (results.rows().empty()) return nullptr;
  const Area head = remaining_area().cut_top(theme.space * 3);
  draw_cells(theme, head, "Rank", "Name", "Result", Font::small_strong, theme.muted);
  ImGui::Dummy(head.size());
  const ClassRow* clicked = nullptr;
  for (const ClassRow& row : results.rows()) {
    const Area area = remaining_area().cut_top(theme.space * 3.5F);
    const std::string rank = row.rank ? std::to_string(*row.rank) : "–";
    const std::string result = row_words(row);
    ImGui::PushID(&row);
    if (hit_area(std::string(rank).append(" ").append(row.attempt.name).append(": ").append(result), area))
      clicked = &row;
    ImGui::PopID();
    if (ImGui::IsItemHovered())
      ImGui::GetWindowDrawList()->AddRectFilled(area.min, area.max, theme.well, theme.control_radius);
    tooltip(ui, row.attempt.name,
            row.judgement.violations.empty() ? result : row.judgement.violations.front().message);
    ImU32 colour = row.rank ? theme.ink : theme.muted;
    if (!row.judgement.violations.empty()) colour = theme.conflict;
    draw_cells(theme, area, rank, row.attempt.name, result, Font::body, colour);
  }
  return clicked;
}

}  // namespace hazroute::web
