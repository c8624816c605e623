#include "features/assignments/view/sheet_view.hpp"

#include <algorithm>

#include "drawing/floor.hpp"
#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "text/strings.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"

namespace hazroute::web::assignments {
namespace {

// Takes this height at ImGui's cursor, under a name for hazroute.widgets() and screen readers.
Area named_strip(float height, const std::string& words) {
  const Area strip = remaining_area().cut_top(height);
  ImGui::Dummy(strip.size());
  add_widget({words, strip.min.x, strip.min.y, strip.width(), strip.height()});
  mirror_text(words, strip.min, strip.max);
  return strip;
}

// On a narrow screen the title stands above the letters, unless many rows must be seen at once.
void draw_letter_row(const Ui& ui, const LetterRow& row, bool title_above) {
  const Theme& theme = ui.theme;
  const float title_width = title_above ? 0 : theme.space * (ui.narrow ? 9 : 14);
  const float title_height = title_above ? theme.space * 2.5F : 0;
  const float pitch = std::min(
      theme.space * 6, (remaining_area().width() - title_width) / static_cast<float>(row.letters.size()));
  Area strip = named_strip(title_height + pitch, row.title + ": " + letters_words(row.letters));
  const Unspoken unspoken;
  const Area title = title_above ? strip.cut_top(title_height) : strip.cut_left(title_width);
  draw_text({title.min.x, title.centre().y}, row.title, Font::small_strong, theme.muted, anchor::left);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  for (std::int32_t place = 0; place < count_of(row.letters); ++place) {
    const Area cell = strip.cut_left(pitch).inset(theme.line, theme.line);
    const bool lit = place >= row.lit_from && place < row.lit_to;
    list.AddRectFilled(cell.min, cell.max, lit ? theme.accent : theme.well, theme.control_radius);
    draw_text(cell.centre(), letters_words({row.letters[place]}), ui.narrow ? Font::strong : Font::title,
              lit ? theme.on_accent : theme.ink, anchor::centre);
  }
}

// Columns share the width as their longest cells do, and a cell wraps.
void draw_text_table(const Ui& ui, const TextTable& table) {
  const Theme& theme = ui.theme;
  const Font face = ui.narrow ? Font::small : Font::body;
  const float room = remaining_area().width();
  std::vector<float> widths(table.front().size());
  float sum = 0;
  for (std::size_t column = 0; column < widths.size(); ++column) {
    for (const std::vector<std::string>& row : table)
      widths[column] = std::max(widths[column], text_size(row[column], face).x);
    sum += widths[column] = std::min(widths[column], room * 0.4F) + theme.padding;
  }
  // A narrow column holds single words, which must not break.
  const float least = theme.space * 7;
  float spare = 0;
  for (const float width : widths) spare += std::max(width - least, 0.0F);
  for (float& width : widths) {
    if (sum <= room) width *= std::min(1.4F, room / sum);
    if (sum > room && width > least) width -= (sum - room) * (width - least) / spare;
  }
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  for (const std::vector<std::string>& row : table) {
    const bool header = &row == table.data();
    float height = 0;
    for (std::size_t column = 0; column < widths.size(); ++column)
      height = std::max(height, text_size(row[column], face, widths[column] - theme.space).y);
    Area strip = named_strip(height + theme.space * (ui.narrow ? 0.5F : 1), joined(row, " · "));
    const Unspoken unspoken;
    for (std::size_t column = 0; column < widths.size(); ++column) {
      const Area cell = strip.cut_left(widths[column]);
      ImGui::GetWindowDrawList()->AddRectFilled({cell.min.x, cell.max.y - theme.hairline}, cell.max,
                                                theme.grid);
      draw_text({cell.min.x, cell.centre().y}, row[column], header ? Font::small : face,
                header ? theme.muted : theme.ink, anchor::left, widths[column] - theme.space);
    }
  }
  ImGui::PopStyleVar();
}

// The item that is asked for joins the others once the attempt is handed in.
void draw_shelves(const Ui& ui, Area area, const Instance& instance, LoadingStory story, bool revealed) {
  if (!revealed) story.steps.pop_back();
  const drawing::FloorScene scene{
      .numbered = false, .story = &story, .step = count_of(story.steps), .explain_last = revealed};
  paint(
      drawing::draw_floor(instance, drawing::fit_floor(instance, to_rect(area)), scene, palette_of(ui.theme)),
      area);
}

}  // namespace

MatchView& SheetView::match_view(std::int32_t step) {
  const std::shared_ptr<Match> match = homework_.match(step);
  if (match_views_.empty() || match_views_.front().match() != match) match_views_.assign(2, MatchView(match));
  return match_views_.front();
}

void SheetView::draw(Ui& ui, Area area, std::int32_t step) {
  const Theme& theme = ui.theme;
  draw_card(theme, area);
  const QuestionVariant* variant = homework_.variant(step);
  if (variant != nullptr && variant->game)
    return draw_game(ui, area.inset(ui.narrow ? theme.space : theme.padding, theme.space), step);
  const float margin = ui.narrow ? theme.space : theme.space * 3;
  const Region region("sheet " + std::to_string(step), area.inset(margin, margin), true);
  if (variant != nullptr && (!variant->rows.empty() || !variant->table.empty()))
    return draw_figure(ui, *variant);
  draw_answers(ui);
}

void SheetView::draw_game(Ui& ui, Area area, std::int32_t step) {
  MatchView& view = match_view(step);
  if (!homework_.attempt().handed_in) {
    const Region region("board", area);
    return view.draw_board(ui, remaining_area());
  }
  const Challenge& game = view.match()->challenge();
  const std::optional<Plan>& solvers = solver_.of(game).plan;
  const auto draw_half = [&](MatchView& board, Area half, const std::string& title, const Plan* plan) {
    const Region region(title, half);
    const std::string words = title + (plan != nullptr ? ": " + result_words(game, judge(game, *plan)) : "…");
    text(ui, words, Font::small_strong);
    name_last_item(words);
    if (plan != nullptr) board.draw_plan(ui, remaining_area(), *plan);
  };
  const bool side_by_side = game.game == Game::routes && area.width() > area.height();
  const Area first = side_by_side ? area.cut_left(area.width() / 2) : area.cut_top(area.height() / 2);
  draw_half(view, first, "Handed in", &view.match()->hand().plan());
  draw_half(match_views_.back(), area, "The solver's", solvers ? &*solvers : nullptr);
}

void SheetView::draw_figure(Ui& ui, const QuestionVariant& variant) {
  for (const LetterRow& row : variant.rows) draw_letter_row(ui, row, ui.narrow && variant.rows.size() <= 2);
  if (!variant.table.empty()) draw_text_table(ui, variant.table);
  if (!variant.instance) return;
  gap(ui);
  const Area area =
      remaining_area().cut_top(std::max(remaining_area().height() - ui.theme.space, ui.theme.space * 22));
  if (variant.story) {
    draw_shelves(ui, area, *variant.instance, *variant.story, homework_.attempt().handed_in);
  } else if (!ui.narrow) {
    map_.set_instance(variant.instance);
    map_.interact(ui, area, nullptr, {.plain_wheel_zooms = false, .zoom_buttons = false});
    map_.draw(ui, {});
  } else {
    return;
  }
  ImGui::SetCursorScreenPos(area.min);
  ImGui::Dummy(area.size());
}

void SheetView::draw_answers(const Ui& ui) {
  const Attempt& attempt = homework_.attempt();
  paragraph(ui, homework_.own() ? "Your answers" : attempt.name + "'s answers", Font::title);
  TextTable table{{"Question", "Answer"}};
  if (attempt.handed_in) table.front().insert(table.front().end(), {"Right answer", "Mark"});
  for (std::size_t index = 0; const std::int32_t step : question_steps(*attempt.assignment)) {
    const QuestionVariant* variant = homework_.variant(step);
    const std::string given = variant != nullptr ? answer_words(*variant, attempt.answers[step]) : "";
    const std::string_view kind = attempt.assignment->steps[step].question.value_or(Question()).type().label;
    table.push_back({std::to_string(index + 1) + ". " + std::string(kind), given.empty() ? "none" : given});
    if (attempt.handed_in) {
      const QuestionMark& mark = homework_.marks()[index];
      table.back().insert(table.back().end(), {mark.right.empty() ? "–" : mark.right, points_words(mark)});
    }
    ++index;
  }
  draw_text_table(ui, table);
}

}  // namespace hazroute::web::assignments
