#include "views/diversity_pane.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "platform/widgets.hpp"
#include "state/narration.hpp"
#include "views/controls.hpp"
#include "views/history_plot.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

constexpr std::array<std::string_view, 2> pictures = {"Ring", "By cost"};
// In steps of the grid: a body this high has the population above and its history below.
constexpr float least_height_to_stack = 44;

void draw_children(const Theme& theme, const Plot& plot, const Player& player, std::span<const Moment> past) {
  // More marks than pixels would only cost time.
  const auto stride = static_cast<std::size_t>(static_cast<float>(player.timeline().moments().size()) /
                                               (plot.ground().width() * 1.5F)) +
                      1;
  const float spacing = plot.ground().width() / static_cast<float>(player.timeline().moments().size());
  const float size = std::clamp(spacing * 0.9F, theme.dot * 0.42F, theme.dot * 0.8F);
  for (std::size_t index = 0; index < past.size(); index += stride) {
    const Moment& moment = past[index];
    if (moment.arrival != Arrival::child || !moment.nearest) continue;
    plot.mark({generation_of(player, moment), static_cast<double>(*moment.nearest)},
              moment.slot ? Mark::dot : Mark::cross,
              with_opacity(moment.slot ? theme.good : theme.warning, 0.7F), size);
  }
}

void draw_distances(const Theme& theme, const Plot& plot, const Player& player,
                    std::span<const Moment> past) {
  std::vector<Datum> delta;
  std::vector<Datum> least;
  std::vector<Datum> mean;
  for (const Moment& moment : past) {
    const double x = generation_of(player, moment);
    if (moment.arrival == Arrival::child) delta.push_back({x, static_cast<double>(moment.delta)});
    if (moment.members->size() < 2) continue;
    least.push_back({x, static_cast<double>(moment.least_pairs)});
    mean.push_back({x, moment.mean_pairs});
  }
  plot.line(least, {.colour = theme.muted, .width = theme.hairline, .dashed = true, .steps = true});
  plot.line(mean, {.colour = theme.ink, .width = theme.line * 0.65F});
  plot.line(delta, {.colour = theme.accent, .steps = true});
}

void draw_verdict(const Theme& theme, Area area, const Moment& moment) {
  if (moment.arrival != Arrival::child) return;
  const auto line = [&area](const std::string& words, Font face, ImU32 colour) {
    area.min.y = draw_text(area.min, words, face, colour).max.y;
  };
  line("Δ = " + std::to_string(moment.delta), Font::title, theme.accent);
  line("nearest " + std::to_string(moment.nearest.value_or(0)), Font::small, theme.muted);
  line(moment.slot ? "accepted" : "rejected", Font::small_strong, moment.slot ? theme.good : theme.warning);
}

std::string distances_words(const Run& run, const Moment& moment) {
  return verdict_words(run, moment) + "\nBetween members: " + drawing::number_words(moment.mean_pairs, 1) +
         " on average, " + std::to_string(moment.least_pairs) + " at least.";
}

}  // namespace

void DiversityPane::draw_header(Ui& ui, Area area) {
  const Theme& theme = ui.theme;
  if (!ui.narrow) draw_pane_title(ui, name(), area);
  if (!roomy_) {
    if (const auto clicked = header_choice(ui, area, pictures, by_cost_ ? 1 : 0)) by_cost_ = *clicked == 1;
    tooltip(
        ui, "The population",
        "Ring: each member at its distance from the latest child, clockwise from the cheapest, with Δ as a "
        "ring.\nBy cost: each member by its cost and its mean distance to the others.");
  }
  const std::array<LegendEntry, 4> legend = {{{"accepted", Mark::dot, theme.good},
                                              {"rejected", Mark::cross, theme.warning},
                                              {"replaced", Mark::ring, theme.ink},
                                              {"best", Mark::dot, theme.accent}}};
  draw_legend(theme, area, legend);
}

void DiversityPane::draw_body(Ui& ui, Area area) {
  const Theme& theme = ui.theme;
  const bool stacked = area.height() >= theme.space * least_height_to_stack;
  const bool was_roomy = std::exchange(roomy_, stacked && !ui.narrow);
  ui.moving = ui.moving || was_roomy != roomy_;
  if (player_.timeline().moments().empty()) {
    draw_waiting(ui, player_, area);
    return;
  }
  const Area population = stacked
                              ? area.cut_top(area.height() * 0.52F)
                              : area.cut_left(std::min(area.height() + theme.space * 8, area.width() * 0.4F));
  stacked ? area.cut_top(theme.space) : area.cut_left(theme.padding);
  if (const Moment* moment = player_.moment()) {
    draw_population(ui, population, *moment);
  } else {
    draw_waiting(ui, player_, population.inset(theme.space, 0));
  }
  draw_history(ui, area);
}

void DiversityPane::draw_population(Ui& ui, Area area, const Moment& moment) {
  const Theme& theme = ui.theme;
  const std::string verdict = arrival_words(moment) + ". " + verdict_words(*player_.run(), moment);
  if (roomy_) {
    const Area line = area.cut_top(theme.control_height);
    const Font face = text_size(verdict).x <= line.width() ? Font::body : Font::small;
    const Area words = draw_text(line.min, verdict, face, theme.ink, anchor::top_left, line.width());
    add_widget({verdict, words.min.x, words.min.y, words.width(), words.height()});
    population_.draw(ui, area.cut_right(area.width() * 0.55F), player_.stage(), moment);
  } else if (by_cost_) {
    population_.draw(ui, area, player_.stage(), moment);
    return;
  }
  if (!roomy_ && area.width() > area.height() + theme.space * 6)
    draw_verdict(theme, area.cut_left(std::max(area.width() - area.height(), theme.space * 8)), moment);
  draw_ring(ui, area, player_.stage(), moment, verdict);
}

void DiversityPane::draw_history(Ui& ui, Area area) {
  const Theme& theme = ui.theme;
  Range pairs{0, 2};
  for (const Moment& moment : player_.timeline().moments()) {
    pairs.include(moment.mean_pairs);
    pairs.include(moment.delta);
    if (moment.arrival == Arrival::child) pairs.include(moment.nearest.value_or(0));
  }
  constexpr std::string_view title = "broken pairs";
  const Plot plot(ui, area, generation_axis(player_),
                  {.range = pairs.padded(0.04), .title = std::string(title), .whole = true});
  const std::array<LegendEntry, 3> legend = {{{"Δ", Mark::line, theme.accent},
                                              {"mean", Mark::line, theme.ink},
                                              {"least", Mark::dashed, theme.muted}}};
  Area top = area.cut_top(text_size(title, Font::small).y);
  top.cut_left(
      std::max(text_size(title, Font::small).x + theme.padding, top.width() - legend_width(theme, legend)));
  draw_legend(theme, top, legend);

  const std::span<const Moment> past = player_.timeline().moments_until(player_.position());
  if (!past.empty() && !player_.at_end()) plot.rule_at(generation_of(player_, past.back()), theme.faint);
  draw_children(theme, plot, player_, past);
  draw_distances(theme, plot, player_, past);
  if (const Moment* lit = lit_moment(player_); lit != nullptr && lit->nearest) {
    plot.mark({generation_of(player_, *lit), static_cast<double>(*lit->nearest)}, Mark::ring, theme.ink,
              theme.dot * 1.25F);
  }
  if (const Moment* pointed = point_at_moment(plot, "Distances", player_)) {
    plot.rule_at(generation_of(player_, *pointed), theme.muted);
    show_tooltip(ui, arrival_words(*pointed), distances_words(*player_.run(), *pointed));
  }
}

}  // namespace hazroute::web
