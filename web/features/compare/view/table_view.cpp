#include "features/compare/view/table_view.hpp"

#include <algorithm>

#include "features/compare/view/compare_views.hpp"
#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "text/strings.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// 0 for a column that is left out. The last one takes what is left, or on a narrow screen the first.
std::vector<float> column_widths(const Ui& ui, const FigureTable& table, float room) {
  const float space = ui.theme.space;
  // Long names of variants share what the first column leaves.
  const auto figures =
      std::count_if(table.columns.begin(), table.columns.end(),
                    [&ui](const FigureColumn& one) { return !one.words && !(ui.narrow && one.minor); });
  const float widest = (room - space * 12) / static_cast<float>(figures);
  std::vector<float> widths;
  for (const FigureColumn& column : table.columns) {
    const bool shown = !(ui.narrow && column.minor);
    const bool brief = column.name == "s" || column.name == "Gap %";
    const float figure = text_size(brief ? "-00.00" : "00000.00", ui.narrow ? Font::small : Font::strong).x;
    const float width =
        std::max(figure, text_size(column.name, Font::small).x) + space * (ui.narrow ? 0.5F : 1.5F);
    widths.push_back(shown && !column.words ? std::min(width, widest) : 0);
    room -= widths.back();
  }
  const float names = space * (table.columns.front().name == "Group" ? 16 : 32);
  widths.front() = ui.narrow ? room : std::min(names, room);
  widths.back() += room - widths.front();
  return widths;
}

void draw_cells(const Theme& theme, const FigureTable& table, const std::vector<float>& widths, Area row,
                const std::function<void(Area, std::size_t, ImVec2)>& draw_cell) {
  for (std::size_t column = 0; column < widths.size(); ++column) {
    Area cell = row.cut_left(widths[column]);
    if (widths[column] <= 0) continue;
    const bool words = table.columns[column].words;
    if (words) cell.cut_left(theme.space * 3);
    draw_cell(cell, column, words ? anchor::left : anchor::right);
  }
}

void draw_in(Area cell, std::string_view words, Font face, ImU32 colour, ImVec2 pivot) {
  draw_text({cell.min.x + cell.width() * pivot.x, cell.centre().y}, elided(words, face, cell.width()), face,
            colour, pivot);
}

// "Group 3, Best known 358.40, ...": for screen readers, too.
std::string row_words(const FigureTable& table, const FigureRow& row) {
  std::vector<std::string> parts;
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    const std::string& cell = row.cells[column];
    if (!cell.empty() && cell != "–") parts.emplace_back(trimmed(table.columns[column].name + " " + cell));
  }
  return joined(parts, ", ");
}

float line_height(const Theme& theme) { return theme.control_height - theme.space * 0.75F; }

// A remark that its cell cannot hold stands under its row, and takes this much; else 0.
float remark_height(const Ui& ui, const FigureRow& row, const std::vector<float>& widths, float room) {
  const float indent = ui.theme.space * 3;
  const std::string& remark = row.cells.back();
  if (remark.empty() || text_size(remark, Font::small).x <= widths.back() - indent) return 0;
  return text_size(remark, Font::small, room - indent).y + ui.theme.space;
}

// Returns whether it was clicked.
bool draw_row(const Ui& ui, const FigureTable& table, const FigureRow& row, const std::vector<float>& widths,
              Area area, bool unfolded) {
  const Theme& theme = ui.theme;
  const std::string words = row_words(table, row);
  const bool clicked = !row.total && hit_area(words, area);
  row.total ? mirror_text(words, area.min, area.max) : describe_last_item({.role = Role::button});
  if (!ImGui::IsRectVisible(area.min, area.max)) return clicked;
  const Unspoken unspoken;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (!row.total && ImGui::IsItemHovered()) {
    list.AddRectFilled(area.min, area.max, with_opacity(theme.accent, 0.08F));
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  }
  if (!row.total) tooltip(ui, row.folds ? "Show or hide its files" : "Open this run");
  list.AddRectFilled(area.min, {area.max.x, area.min.y + theme.hairline},
                     row.total ? theme.faint : theme.grid);
  Area below = area;
  area = below.cut_top(line_height(theme));
  const bool remark_below = below.height() > 1;
  if (remark_below) {
    below.cut_left(theme.space * 3);
    draw_text(below.min, row.cells.back(), Font::small, row.troubled ? theme.warning : theme.muted,
              anchor::top_left, below.width());
  }
  const char* sign = row.folds ? (unfolded ? icon::caret_down : icon::caret_right) : nullptr;
  if (row.troubled && sign == nullptr) sign = icon::exclamation_triangle;
  if (sign != nullptr) {
    draw_text({area.min.x + theme.space * 1.25F, area.centre().y}, sign, Font::small,
              row.troubled ? theme.warning : theme.muted, anchor::centre);
  }
  draw_cells(theme, table, widths, area, [&](Area cell, std::size_t column, ImVec2 pivot) {
    const bool remark = column + 1 == widths.size();
    if (remark && remark_below) return;
    const bool strong = row.total || (table.columns[column].name == "Ours" && !row.folded_in);
    const bool pale = remark || row.folded_in || table.columns[column].name == "s";
    draw_in(cell, row.cells[column], remark || ui.narrow ? Font::small : (strong ? Font::strong : Font::body),
            remark && row.troubled ? theme.warning : (pale ? theme.muted : theme.ink), pivot);
  });
  return clicked;
}

}  // namespace

std::optional<StudyRun> draw_table(const Ui& ui, const FigureTable& table, std::set<std::int32_t>& unfolded) {
  const Theme& theme = ui.theme;
  statement(ui, table.title, Font::strong);
  const auto shown = [open = unfolded](const FigureRow& row) {
    return !row.folded_in || open.contains(*row.folded_in);
  };
  const float room = remaining_area().width();
  const std::vector<float> widths = column_widths(ui, table, room);
  const auto height_of = [&](const FigureRow& row) {
    return shown(row) ? line_height(theme) + remark_height(ui, row, widths, room) : 0;
  };
  float height = line_height(theme);
  for (const FigureRow& row : table.rows) height += height_of(row);
  std::optional<StudyRun> opened;
  ImGui::PushID(table.title.c_str());
  reserve(height, [&](Area area) {
    draw_cells(theme, table, widths, area.cut_top(line_height(theme)),
               [&](Area cell, std::size_t column, ImVec2 pivot) {
                 const Unspoken unspoken;
                 draw_in(cell, table.columns[column].name, Font::small, theme.muted, pivot);
               });
    for (std::int32_t index = 0; index < count_of(table.rows); ++index) {
      const FigureRow& row = table.rows[index];
      if (!shown(row)) continue;
      ImGui::PushID(index);
      if (draw_row(ui, table, row, widths, area.cut_top(height_of(row)),
                   row.folds && unfolded.contains(*row.folds))) {
        opened = row.run;
        if (row.folds && unfolded.erase(*row.folds) == 0) unfolded.insert(*row.folds);
      }
      ImGui::PopID();
    }
  });
  ImGui::PopID();
  if (!table.note.empty()) help(ui, table.note);
  return opened;
}

}  // namespace hazroute::web
