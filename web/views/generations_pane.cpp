#include "views/generations_pane.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "platform/widgets.hpp"
#include "state/narration.hpp"
#include "state/proving.hpp"
#include "views/controls.hpp"
#include "views/descent_plot.hpp"
#include "views/history_plot.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

constexpr std::array<std::string_view, 2> scales = {"Detail", "Whole"};

// Close up, it holds every best plan, and the whole population once the first quarter of the run is over.
Range cost_range(std::span<const Moment> moments, const Proving* proving, bool close_up) {
  Range range;
  if (proving != nullptr) range.include(proving->proof().lower_bound);
  for (const Moment& moment : moments) range.include(moment.best->score.cost);
  for (const Moment& moment : moments.subspan(close_up ? moments.size() / 4 : 0)) {
    range.include(moment.mean_cost);
    range.include(moment.worst_cost);
  }
  return range.padded(0.08);
}

void draw_curves(const Theme& theme, const Plot& plot, const Player& player, std::span<const Moment> past) {
  std::vector<Datum> best;
  std::vector<Datum> mean;
  std::vector<Datum> worst;
  for (const Moment& moment : past) {
    const double x = generation_of(player, moment);
    best.push_back({x, moment.best->score.cost});
    mean.push_back({x, moment.mean_cost});
    worst.push_back({x, moment.worst_cost});
  }
  // Costs change by jumps. A population of one has no spread.
  const auto stairs = [](std::span<const Datum> points) {
    std::vector<Datum> corners;
    for (const Datum point : points.subspan(std::min<std::size_t>(points.size(), 1))) {
      if (!corners.empty()) corners.push_back({point.x, corners.back().y});
      corners.push_back(point);
    }
    return corners;
  };
  const std::vector<Datum> top = stairs(worst);
  plot.band(stairs(best), top, with_opacity(theme.accent, 0.07F));
  plot.line(top, {.colour = theme.muted, .width = theme.hairline, .dashed = true});
  plot.line(stairs(mean), {.colour = theme.ink, .width = theme.line * 0.65F});
  plot.line(best, {.colour = theme.accent, .steps = true});
  float last = 0;
  for (std::size_t index = 0; index < past.size(); ++index) {
    if (!past[index].new_best || plot.pixel(best[index]).x - last < theme.line) continue;
    plot.mark(best[index], Mark::dot, theme.card, theme.dot + theme.hairline / 2);
    plot.mark(best[index], Mark::dot, theme.accent, theme.dot * 0.85F);
    last = plot.pixel(best[index]).x;
  }
}

// The proof comes after the last generation, so its own work is spread over the width.
void draw_bound(const Theme& theme, const Plot& plot, const Proving& proving) {
  const double left = plot.datum(plot.ground().min).x;
  const double right = plot.datum(plot.ground().max).x;
  const auto all_work = static_cast<double>(proving.rises().back().work + 1);
  std::vector<Datum> points;
  for (const Proving::Rise& rise : proving.rises())
    points.push_back({std::lerp(left, right, 0.8 * static_cast<double>(rise.work) / all_work), rise.bound});
  points.push_back({right, points.back().y});
  plot.line(points, {.colour = theme.good, .steps = true});
}

bool has_descents(std::span<const Moment> moments) {
  return std::any_of(moments.begin(), moments.end(),
                     [](const Moment& one) { return !one.newcomer->descent.points.empty(); });
}

void draw_pool_gains(const Theme& theme, const Plot& plot, const Player& player,
                     std::span<const Moment> past) {
  for (const Moment& moment : past) {
    if (!moment.newcomer->descent.pool_gain) continue;
    plot.mark({generation_of(player, moment), moment.best->score.cost}, Mark::ring, theme.ink,
              theme.dot * 1.75F);
  }
}

// Fewer vehicles come before a shorter distance, so here the best plan may be longer than the mean.
void draw_over_limit(const Ui& ui, const Plot& plot, const Player& player, std::span<const Moment> past) {
  const auto within = std::find_if(past.begin(), past.end(), [](const Moment& one) {
    return one.best->score.fitness.excess_vehicles == 0;
  });
  if (within == past.begin()) return;
  const double until = generation_of(player, within != past.end() ? *within : past.back());
  plot.shade({plot.datum(plot.ground().min).x, until}, with_opacity(ui.theme.warning, 0.1F));
  const Area ground = plot.ground().inset(ui.theme.space / 2, 0);
  const std::string words =
      "Shaded: over the fleet limit. The best plan has the fewest vehicles, and may be longer.";
  const Area drawn =
      draw_text(ground.min, words, Font::small, ui.theme.warning, anchor::top_left, ground.width());
  add_widget({words, drawn.min.x, drawn.min.y, drawn.width(), drawn.height()});
}

std::string values_words(const Moment& moment, const drawing::Units& units) {
  return "Best: " + score_words(moment.best->score, units) +
         "\nMean: " + drawing::cost_words(moment.mean_cost, units) +
         "\nWorst: " + drawing::cost_words(moment.worst_cost, units) +
         "\nThis one: " + score_words(moment.newcomer->score, units);
}

}  // namespace

void GenerationsPane::draw_header(Ui& ui, Area area) {
  const Theme& theme = ui.theme;
  if (!ui.narrow) draw_pane_title(ui, name(), area);
  if (const auto clicked = header_choice(ui, area, scales, close_up_ ? 0 : 1)) close_up_ = *clicked == 0;
  tooltip(ui, "Scale", "Detail leaves out the high costs of the first members.");
  std::vector<LegendEntry> legend = {{"best", Mark::line, theme.accent},
                                     {"mean", Mark::line, theme.ink},
                                     {"worst", Mark::dashed, theme.muted}};
  if (player_.stage().proving() != nullptr)
    legend.insert(legend.begin() + 1, {"bound", Mark::line, theme.good});
  const std::span<const Moment> moments = player_.timeline().moments();
  if (std::any_of(moments.begin(), moments.end(),
                  [](const Moment& one) { return one.newcomer->descent.pool_gain.has_value(); }))
    legend.push_back({"pool gains", Mark::ring, theme.ink});
  draw_legend(theme, area, legend);
}

void GenerationsPane::draw_body(Ui& ui, Area area) {
  const std::span<const Moment> moments = player_.timeline().moments();
  if (moments.empty()) {
    draw_waiting(ui, player_, area);
    return;
  }
  const Stage& stage = player_.stage();
  if (std::exchange(subject_revision_, stage.subject_revision()) != stage.subject_revision()) {
    low_.reset();
    high_.reset();
  }
  if (has_descents(moments)) {
    const bool stacked = area.height() > area.width() * 0.75F;
    const Area side = stacked ? area.cut_bottom(area.height() * 0.42F) : area.cut_right(area.width() * 0.38F);
    stacked ? area.cut_bottom(ui.theme.space) : area.cut_right(ui.theme.padding);
    const Moment* lit = lit_moment(player_);
    if (const Moment* one = lit != nullptr ? lit : player_.moment())
      draw_descent(ui, side, *one, stage.units());
  }
  draw_history(ui, area);
}

void GenerationsPane::draw_history(Ui& ui, Area area) {
  const Stage& stage = player_.stage();
  const Range costs = cost_range(player_.timeline().moments(), stage.proving(), close_up_);
  const Plot plot(ui, area, generation_axis(player_),
                  {.range = {low_.follow(ui, costs.low), high_.follow(ui, costs.high)},
                   .title = drawing::cost_title(stage.units())});
  const std::span<const Moment> past = player_.timeline().moments_until(player_.position());
  if (!past.empty() && !player_.at_end()) plot.rule_at(generation_of(player_, past.back()), ui.theme.faint);
  if (stage.proving() != nullptr) draw_bound(ui.theme, plot, *stage.proving());
  draw_pool_gains(ui.theme, plot, player_, past);
  draw_curves(ui.theme, plot, player_, past);
  draw_over_limit(ui, plot, player_, past);
  if (const Moment* lit = lit_moment(player_)) {
    plot.mark({generation_of(player_, *lit), lit->newcomer->score.cost}, Mark::ring, ui.theme.ink,
              ui.theme.dot * 1.25F);
  }
  if (const Moment* pointed = point_at_moment(plot, "Costs", player_)) {
    plot.rule_at(generation_of(player_, *pointed), ui.theme.muted);
    const std::string bound =
        stage.proving() == nullptr
            ? ""
            : "\nLower bound: " + drawing::cost_words(stage.proving()->proof().lower_bound, stage.units());
    show_tooltip(ui, arrival_words(*pointed), values_words(*pointed, stage.units()) + bound);
  }
}

}  // namespace hazroute::web
