#include "features/compare/view/seed_plots.hpp"

#include <algorithm>
#include <cmath>

#include "features/compare/state/study_words.hpp"
#include "features/compare/view/time_plot.hpp"
#include "platform/mirror.hpp"
#include "text/strings.hpp"
#include "views/canvas.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// A logarithmic scale needs a start, and a first plan may come at once.
constexpr double widest_ratio = 1000;

double longest_run(const Study& study, std::int32_t variant, Clock clock) {
  double longest = clock == Clock::work ? 1 : 0.001;
  const std::span<const Outcome> outcomes = study.outcomes();
  for (std::size_t trial = variant; trial < outcomes.size(); trial += study.design().variants.size()) {
    const Outcome& outcome = outcomes[trial];
    longest = std::max(longest, clock == Clock::work ? static_cast<double>(outcome.work) : outcome.seconds);
  }
  return longest;
}

std::string with_unit(const std::string& title, const Study& study) {
  const std::string& unit = study.subject().units.distance;
  return unit.empty() ? title : title + " (" + unit + ")";
}

}  // namespace

void draw_time_to_target(const Ui& ui, Area area, const Study& study, Clock clock) {
  const std::int32_t variants = count_of(study.design().variants);
  const std::int32_t seeds = study.report().seeds;
  std::vector<std::vector<double>> times;
  Range span;
  for (std::int32_t variant = 0; variant < variants; ++variant) {
    times.push_back(study.times(variant, clock));
    span.include(longest_run(study, variant, clock));
    if (!times.back().empty()) span.include(times.back().front());
  }
  const TimeScale scale{std::clamp(span.low * 0.7, span.high / widest_ratio, span.high / 10), span.high,
                        true};
  const std::string title =
      study.report().best_cost
          ? "% of runs at " + drawing::cost_words(study.target(), study.subject().units) + " or less"
          : "No run kept the fleet limit";
  const Plot plot = time_plot(ui, area, scale, clock, {.range = {0, 103}, .title = title});
  for (std::int32_t variant = 0; variant < variants; ++variant) {
    std::vector<Datum> curve{{0, 0}};
    for (const double time : times[variant])
      curve.push_back({scale.share_of(time), 100.0 * count_of(curve) / seeds});
    curve.push_back({scale.share_of(longest_run(study, variant, clock)), curve.back().y});
    plot.line(curve, series_stroke(ui.theme, variant));
  }
  const std::optional<Datum> pointer = plot.pointer("Time to target");
  if (!pointer) return;
  const double time = scale.time_at(std::clamp(pointer->x, 0.0, 1.0));
  plot.rule_at(pointer->x, ui.theme.faint);
  std::vector<std::string> lines;
  for (std::int32_t variant = 0; const std::vector<double>& own : times) {
    lines.push_back(study.design().variants[variant++].name + ": " +
                    std::to_string(std::upper_bound(own.begin(), own.end(), time) - own.begin()) + " of " +
                    std::to_string(seeds));
  }
  show_tooltip(ui, "On target by " + time_words(time, clock), joined(lines, "\n"));
}

void draw_differences(const Ui& ui, Area area, const Study& study) {
  const Theme& theme = ui.theme;
  const Design& design = study.design();
  const std::span<const Outcome> outcomes = study.outcomes();
  const std::int32_t variants = count_of(design.variants);
  const auto datum = [&](std::int32_t trial) {
    const std::int32_t seed = trial / variants;
    return Datum{static_cast<double>(design.first_seed) + seed,
                 outcomes[trial].cost - outcomes[seed * variants].cost};
  };
  double largest = 0;
  for (std::int32_t trial = 0; trial < count_of(outcomes); ++trial)
    largest = std::max(largest, std::abs(datum(trial).y));
  if (largest <= outcomes[0].cost * cost_noise) largest = 1;
  const std::string title = with_unit("cost less that of “" + design.variants[0].name + "”", study);
  const double first = design.first_seed;
  const Plot plot(ui, area,
                  {{first - 0.7, first + design.seeds + design.seeds / 12.0}, "seed", true, true, first},
                  {Range{-largest, largest}.padded(0.08), elided(title, Font::small, area.width())});
  const std::array<Datum, 2> zero{{{first - 1, 0}, {first + design.seeds - 0.5, 0}}};
  plot.line(zero, {series_stroke(theme, 0).colour, theme.hairline});
  for (std::int32_t trial = 0; trial < count_of(outcomes); ++trial) {
    if (trial % variants == 0) continue;
    const Datum at = datum(trial);
    const ImU32 colour = series_stroke(theme, trial % variants).colour;
    const bool feasible = outcomes[trial].feasible() && outcomes[trial - trial % variants].feasible();
    if (variants == 2) paint_line(plot.pixel({at.x, 0}), plot.pixel(at), colour, theme.line);
    plot.mark(at, feasible ? Mark::dot : Mark::cross, feasible ? colour : theme.warning, theme.dot * 0.85F);
  }
  const std::optional<Datum> pointer = plot.pointer("Differences by seed");
  if (!pointer) return;
  const auto seed =
      static_cast<std::int32_t>(std::clamp(std::round(pointer->x - first), 0.0, study.report().seeds - 1.0));
  plot.rule_at(first + seed, theme.faint);
  std::vector<std::string> lines;
  for (std::int32_t trial = seed * variants; const Variant& variant : design.variants) {
    const Outcome& outcome = outcomes[trial++];
    lines.push_back(variant.name + ": " + drawing::cost_words(outcome.cost, study.subject().units) +
                    (outcome.feasible() ? "" : ", over the fleet limit"));
  }
  show_tooltip(ui, "Seed " + std::to_string(trial_spec(design, seed * variants).seed), joined(lines, "\n"));
}

void draw_effects(const Ui& ui, Area area, const Study& study) {
  const Theme& theme = ui.theme;
  const std::vector<Effect>& effects = study.report().effects;
  Range costs;
  for (const Effect& effect : effects) {
    for (const Level& level : effect.levels) costs.include(level.mean_cost);
  }
  const Area names = area.cut_bottom(theme.space * 2);
  const Area levels = area.cut_bottom(theme.space * 2.5F);
  const Plot plot(ui, area, {.range = {0, static_cast<double>(effects.size())}, .ticks = false},
                  {costs.padded(0.15), with_unit("mean cost", study)});
  for (double left = 0; const Effect& effect : effects) {
    std::vector<Datum> line;
    std::string spoken = "Mean cost by " + effect.factor;
    for (const Level& level : effect.levels) {
      line.push_back({left + (count_of(line) + 1.0) / (count_of(effect.levels) + 1), level.mean_cost});
      plot.mark(line.back(), Mark::dot, theme.accent);
      const Unspoken unspoken;
      spoken += "; at " + level.words + ", " + drawing::number_words(level.mean_cost, 1);
      draw_text({plot.pixel(line.back()).x, levels.centre().y}, level.words, Font::small, theme.muted,
                anchor::centre);
    }
    plot.line(line, {theme.accent});
    if (left > 0) plot.rule_at(left, theme.grid);
    mirror_text(spoken, area.min, area.max);
    const Unspoken unspoken;
    draw_text({plot.pixel({left++ + 0.5, 0}).x, names.centre().y}, effect.factor, Font::small_strong,
              theme.ink, anchor::centre);
  }
}

}  // namespace hazroute::web
