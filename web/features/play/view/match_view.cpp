#include "features/play/view/match_view.hpp"

#include <algorithm>

#include "drawing/legend.hpp"
#include "platform/icons.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"
#include "views/verdict.hpp"

namespace hazroute::web {
namespace {

constexpr std::int32_t most_named_violations = 3;

}  // namespace

BoardView MatchView::shown() {
  HandPlan& hand = match_->hand();
  const Rival* rival = rival_ ? &match_->rivals()[*rival_] : nullptr;
  if (rival != nullptr && rival->plan) return {hand, *rival->plan, rival->judgement, false};
  return {hand, hand.plan(), hand.judgement()};
}

void MatchView::draw_board(Ui& ui, Area area) {
  const BoardView view = shown();
  if (!view.own) {
    Area row = Area(area).cut_top(ui.theme.control_height + ui.theme.space / 2);
    row = row.cut_right(button_width(ui, "Back to mine"));
    take_place(ui, row, 0);
    if (button(ui, "Back to mine")) rival_.reset();
  }
  if (match_->challenge().game == Game::routes) return route_board_.draw(ui, area, view);
  load_board_.draw(ui, area, view);
}

void MatchView::draw_plan(Ui& ui, Area area, const Plan& plan) {
  const Judgement judgement = judge(match_->challenge(), plan);
  const BoardView view{match_->hand(), plan, judgement, false};
  match_->challenge().game == Game::routes ? route_board_.draw(ui, area, view)
                                           : load_board_.draw(ui, area, view);
}

void MatchView::draw_standing(const Ui& ui) {
  if (ui.narrow) draw_verdict(ui);
  paragraph(ui, task_words(match_->challenge()));
  gap(ui, 0.5F);
  if (!ui.narrow) draw_verdict(ui);
  draw_rivals(ui);
  draw_rules(ui);
}

void MatchView::draw_verdict(const Ui& ui) {
  const Theme& theme = ui.theme;
  const BoardView view = shown();
  const Judgement& judgement = view.judgement;
  const Challenge& challenge = match_->challenge();
  const std::string who = view.own || !rival_ ? "" : match_->rivals()[*rival_].name + ": ";
  const std::string result = result_words(challenge, judgement);
  const std::string so_far = judgement.done > 0 ? " · " + score_words(challenge, judgement.score) : "";
  if (!judgement.violations.empty()) {
    verdict(ui, icon::times_circle, who + result + so_far, theme.conflict);
  } else if (view.own && view.hand.packing()) {
    verdict(ui, icon::hourglass_o, "Loading the vehicles" + so_far, theme.ink);
  } else if (judgement.solved()) {
    verdict(ui, icon::check_circle, (who.empty() ? "Solved: " : who) + result, theme.good);
  } else {
    verdict(ui, icon::circle_o, who + result + so_far, theme.ink);
  }
  const std::int32_t count = count_of(judgement.violations);
  for (std::int32_t i = 0; i < std::min(count, most_named_violations); ++i) {
    paragraph(ui, judgement.violations[i].message, Font::small, theme.conflict);
    list_last_text(judgement.violations[i].message);
  }
  if (count > most_named_violations)
    help(ui, "and " + std::to_string(count - most_named_violations) + " more");
  gap(ui, 0.5F);
}

void MatchView::draw_rivals(const Ui& ui) {
  const std::vector<Rival>& rivals = match_->rivals();
  if (rivals.empty()) {
    const Look look = match_->hand().judgement().solved() ? Look::primary : Look::outlined;
    if (button(ui, "Compare with the solver",
               {.icon = icon::balance_scale,
                .look = look,
                .hint = "Shows how the shelf packer and the solver do."})) {
      match_->compare();
    }
    return;
  }
  for (std::size_t i = 0; i < rivals.size(); ++i) {
    const Rival& rival = rivals[i];
    std::string result = rival.error.empty() ? "at work…" : rival.error;
    if (rival.plan) result = result_words(match_->challenge(), rival.judgement);
    if (list_row(ui, rival.name + ": " + result, {}, rival_ == i) && rival.plan) {
      rival_ = rival_ == i ? std::nullopt : std::optional(i);
    }
  }
  if (const std::string outcome = match_->outcome(); !outcome.empty())
    verdict(ui, icon::trophy, outcome, ui.theme.accent, "outcome");
}

void MatchView::draw_rules(const Ui& ui) {
  const Instance& instance = match_->hand().instance();
  if (instance.classes.empty()) return;
  gap(ui, 0.5F);
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const float rows = static_cast<float>(std::min(count_of(instance.classes), 16));
  const drawing::Vec room{ImGui::GetContentRegionAvail().x, ui.theme.space * (3.25F * rows + 8)};
  drawing::LegendFrame frame =
      drawing::fit_legend(instance, nullptr, {to_vec(corner), to_vec(corner) + room});
  const drawing::Vec shift = to_vec(corner) - frame.area.min;
  frame.origin = frame.origin + shift;
  frame.area = {frame.area.min + shift, frame.area.max + shift};
  paint(drawing::draw_legend(instance, ConflictTable(instance), frame, std::nullopt, palette_of(ui.theme)),
        to_area(grown(frame.area, 8)));
  ImGui::Dummy({room.x, height(frame.area)});
}

}  // namespace hazroute::web
