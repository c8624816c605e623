#include "features/play/view/class_dialog.hpp"

#include "platform/icons.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"
#include "views/verdict.hpp"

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

// Returns the row that was clicked, or null.
const ClassRow* draw_rows(const Ui& ui, const ClassResults& results) {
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

}  // namespace

void ClassDialog::open() {
  if (is_open()) return;
  results_.load();
  shell_.open_dialog({.title = std::string(class_title),
                      .body = [this](Ui& ui) { draw_body(ui); },
                      .footer = [this](Ui& ui) { draw_footer(ui); }});
}

void ClassDialog::draw_body(const Ui& ui) {
  help(ui,
       "Paste the attempts' links, one by one or all at once: a mail, a chat or a column of cells will do. "
       "Each is checked again here. A row opens its attempt.");
  if (text_area(ui, "Attempts", pasted_, {0, ui.theme.space * 7}, "Paste here") &&
      !links_in(pasted_).empty()) {
    shell_.later([this, text = std::exchange(pasted_, {})] { take_text_(text); });
  }
  if (!results_.stored()) {
    paragraph(ui, "This browser cannot keep the table. Download it before you leave.", Font::small,
              ui.theme.warning);
  }
  draw_challenge(ui);
  const ClassRow* row = draw_rows(ui, results_);
  if (row == nullptr || !row->challenge) return;
  shell_.later([this, challenge = *row->challenge, attempt = row->attempt] {
    shell_.close_dialog();
    open_attempt_(challenge, attempt);
  });
}

void ClassDialog::draw_challenge(const Ui& ui) {
  const std::vector<ClassChallenge>& challenges = results_.challenges();
  if (challenges.empty()) return;
  gap(ui, 0.5F);
  paragraph(ui, challenges.front().name, Font::strong);
  list_last_text(challenges.front().name);
  if (challenges.size() == 1) return;
  constexpr std::string_view label = "Rank another challenge";
  if (const Menu menu(ui, label, dropdown_button(ui, label, label, remaining_area().width()), 56); menu) {
    for (const ClassChallenge& one : challenges) {
      const std::string attempts = drawing::count_words(one.attempts, "attempt");
      if (menu_row(ui, one.name, {.aside = attempts, .on = &one == challenges.data()}))
        shell_.later([this, challenge = one.challenge] { results_.rank(challenge); });
    }
  }
}

void ClassDialog::draw_footer(const Ui& ui) {
  const bool any = !results_.rows().empty();
  if (button(ui, "Download CSV", {.icon = icon::download, .look = Look::primary, .enabled = any})) {
    browser_.download("class-results.csv", "text/csv", results_.csv());
  }
  ImGui::SameLine();
  if (!any && results_.can_restore()) {
    if (button(ui, "Put it back", {.icon = icon::undo, .id = "clear"})) results_.restore();
  } else if (button(ui, "Clear the table", {.enabled = any, .id = "clear"})) {
    results_.clear();
  }
}

}  // namespace hazroute::web
