#include "features/assignments/view/class_dialog.hpp"

#include <algorithm>

#include "platform/icons.hpp"
#include "text/strings.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"
#include "views/verdict.hpp"

namespace hazroute::web::assignments {
namespace {

struct Cell {
  std::string words{};
  ImU32 colour = 0;
};

// The name, the total, and a cell for each question, or one for a remark.
void draw_class_row(const Theme& theme, Area row, const std::vector<Cell>& cells, Font face) {
  row.cut_left(theme.space);
  const float name_width = std::min(row.width() * 0.3F, theme.space * 24);
  const float total_width = theme.space * 10;
  const float questions = std::max(1.0F, static_cast<float>(cells.size()) - 2);
  const float rest = row.width() - name_width - total_width;
  const float mark_width = questions > 1 ? std::min(rest / questions, theme.space * 7) : rest;
  for (std::size_t column = 0; column < cells.size(); ++column) {
    const Area place = row.cut_left(column == 0 ? name_width : (column == 1 ? total_width : mark_width));
    draw_text({place.min.x, place.centre().y}, elided(cells[column].words, face, place.width() - theme.line),
              face, cells[column].colour, anchor::left);
  }
}

std::vector<Cell> cells_of(const Theme& theme, const ClassRow& row) {
  if (!row.attempt.assignment)
    return {{row.attempt.name, theme.muted}, {"–", theme.muted}, {row.remark, theme.warning}};
  std::vector<Cell> cells{{row.attempt.name + (row.remark.empty() ? "" : " *"), theme.ink},
                          {total_words(total_of(row.marks)), theme.ink}};
  for (const QuestionMark& mark : row.marks) {
    const ImU32 colour = !mark.points ? theme.muted : (*mark.points == 1 ? theme.good : theme.warning);
    const bool to_read = !mark.points && !mark.pending && !mark.given.empty();
    cells.push_back({row.marks.size() == 1 ? mark.given : (to_read ? "text" : points_words(mark)), colour});
  }
  return cells;
}

// Returns the row that was clicked, or null.
const ClassRow* draw_class_rows(const Ui& ui, const ClassTable& table) {
  const Theme& theme = ui.theme;
  if (table.rows().empty()) return nullptr;
  std::vector<Cell> header{{"Name", theme.muted}, {"Total", theme.muted}};
  for (std::size_t number = 1; number <= table.rows().front().marks.size(); ++number)
    header.push_back({"Q" + std::to_string(number), theme.muted});
  const Area head = remaining_area().cut_top(theme.space * 3);
  draw_class_row(theme, head, header, Font::small_strong);
  ImGui::Dummy(head.size());
  const ClassRow* clicked = nullptr;
  for (const ClassRow& row : table.rows()) {
    const Area area = remaining_area().cut_top(theme.space * 3.5F);
    const std::vector<Cell> cells = cells_of(theme, row);
    std::vector<std::string> words;
    for (const Cell& cell : std::span(cells).subspan(1)) words.push_back(cell.words);
    ImGui::PushID(&row);
    if (hit_area(cells.front().words + ": " + joined(words, " · "), area)) clicked = &row;
    ImGui::PopID();
    if (ImGui::IsItemHovered())
      ImGui::GetWindowDrawList()->AddRectFilled(area.min, area.max, theme.well, theme.control_radius);
    tooltip(ui, row.attempt.name,
            row.remark.empty() ? "Opens the attempt beside the right answers." : row.remark);
    draw_class_row(theme, area, cells, ui.narrow ? Font::small : Font::body);
  }
  const auto repeats = [](const ClassRow& row) { return row.attempt.assignment && !row.remark.empty(); };
  if (std::any_of(table.rows().begin(), table.rows().end(), repeats))
    help(ui, "* Several attempts bear this name. They stand in the order in which they came.");
  return clicked;
}

}  // namespace

void ClassDialog::open() {
  if (is_open()) return;
  table_.load();
  shell_.open_dialog({.title = std::string(class_title),
                      .width = 96,
                      .body = [this](Ui& ui) { draw_body(ui); },
                      .footer = [this](Ui& ui) { draw_footer(ui); }});
}

void ClassDialog::draw_body(const Ui& ui) {
  help(ui,
       "Paste the attempts' links or drop their files, one by one or all at once: a mail, a chat or a column "
       "of cells "
       "will do. Each is marked here, from its answers.");
  if (text_area(ui, "Attempts", pasted_, {0, ui.theme.space * 7}, "Paste here") &&
      !links_in(pasted_).empty()) {
    shell_.later([this, text = std::exchange(pasted_, {})] { take_text_(text); });
  }
  if (!table_.stored()) {
    paragraph(ui, "This browser cannot keep the table. Download it before you leave.", Font::small,
              ui.theme.warning);
  }
  draw_assignment(ui);
  const ClassRow* row = draw_class_rows(ui, table_);
  if (row == nullptr || !row->attempt.assignment) return;
  shell_.later([this, attempt = row->attempt] {
    shell_.close_dialog();
    open_attempt_(attempt);
  });
}

void ClassDialog::draw_assignment(const Ui& ui) {
  const ClassAssignment* shown = table_.shown();
  if (shown == nullptr) return;
  gap(ui, 0.5F);
  paragraph(ui, shown->name, Font::strong);
  list_last_text(shown->name);
  std::int32_t elsewhere = -shown->attempts;
  for (const ClassAssignment& one : table_.assignments()) elsewhere += one.attempts;
  if (elsewhere == 0) return;
  constexpr std::string_view label = "Other assignments";
  const std::string words = drawing::count_words(elsewhere, "attempt") + " at other assignments";
  if (const Menu menu(ui, label, dropdown_button(ui, label, words, remaining_area().width()), 56); menu) {
    for (const ClassAssignment& one : table_.assignments()) {
      if (menu_row(ui, one.name,
                   {.aside = drawing::count_words(one.attempts, "attempt"), .on = &one == shown}))
        shell_.later([this, id = one.assignment->id] { table_.show(id); });
    }
  }
}

void ClassDialog::draw_footer(const Ui& ui) {
  const std::vector<ClassRow>& rows = table_.rows();
  const bool marked =
      std::none_of(rows.begin(), rows.end(), [](const ClassRow& row) { return total_of(row.marks).pending; });
  if (button(ui, "Download CSV",
             {.icon = icon::download, .look = Look::primary, .enabled = !rows.empty() && marked})) {
    browser_.download("class-results.csv", "text/csv", table_.csv());
  }
  ImGui::SameLine();
  if (table_.can_restore()) {
    if (button(ui, "Put it back", {.icon = icon::undo, .id = "clear"})) table_.restore();
    if (rows.empty()) return;
    ImGui::SameLine();
  }
  if (button(ui, "Clear the table", {.enabled = !rows.empty(), .id = table_.can_restore() ? "" : "clear"}))
    table_.clear();
}

}  // namespace hazroute::web::assignments
