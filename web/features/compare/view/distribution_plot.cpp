#include "features/compare/view/distribution_plot.hpp"

#include <array>
#include <cmath>

#include "features/compare/state/study_words.hpp"
#include "features/compare/view/compare_views.hpp"
#include "features/compare/view/time_plot.hpp"
#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

constexpr std::array<const char*, 5> figure_names{"Median", "Best", "Per run", "On target", "Half by"};
constexpr float figure_steps = 8.25F;

std::array<std::string, 5> figures_of(const Study& study, std::int32_t variant, Clock clock) {
  const VariantReport& report = study.report().variants[variant];
  const std::int32_t seeds = study.report().seeds;
  const std::vector<double> times = study.times(variant, clock);
  const std::optional<double> half = median_time(times, seeds);
  const auto cost = [&report](double Spread::*figure) {
    return report.cost ? drawing::number_words(*report.cost.*figure, report.cost->most < 1e4 ? 1 : 0) : "–";
  };
  return {cost(&Spread::median), cost(&Spread::least),
          time_words(clock == Clock::work ? report.mean_work : report.mean_seconds, clock),
          std::to_string(times.size()) + "/" + std::to_string(seeds), half ? time_words(*half, clock) : "–"};
}

// For the pointer and for screen readers.
void explain_figures(const Ui& ui, Area area, const std::array<std::string, 5>& words) {
  const std::string sentence = "The median cost is " + words[0] + " and the best " + words[1] +
                               ". A run takes " + words[2] + ". Of the runs, " + words[3] +
                               " reached the target" +
                               (words[4] == "–" ? "." : ", and half of all had by " + words[4] + ".");
  mirror_text(sentence, area.min, area.max);
  if (ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(area.min, area.max))
    show_tooltip(ui, "In words", sentence);
}

void draw_box(const Theme& theme, const Plot& plot, const Spread& spread, double level, ImU32 colour) {
  const auto fill = [&](double from, double to, double half, float grow, ImU32 ink) {
    const ImVec2 low = plot.pixel({from, level + half});
    const ImVec2 high = plot.pixel({to, level - half});
    paint_box(Area{low, high}.inset(-grow, -grow), ink);
  };
  fill(spread.least, spread.most, 0, theme.hairline / 2, theme.faint);
  fill(spread.lower_quartile, spread.upper_quartile, 0.36, 0, mix(theme.card, colour, 0.2F));
  fill(spread.median, spread.median, 0.44, theme.hairline, theme.ink);
}

// Returns the trial that was clicked.
std::optional<std::int32_t> draw_dots(const Ui& ui, const Plot& plot, const Study& study) {
  const Theme& theme = ui.theme;
  const std::int32_t variants = count_of(study.design().variants);
  const std::optional<Datum> pointer = plot.pointer("Costs by seed");
  std::optional<std::pair<std::int32_t, Datum>> nearest;
  float reach = theme.space * 1.5F;
  for (std::int32_t trial = 0; trial < count_of(study.outcomes()); ++trial) {
    const Outcome& outcome = study.outcomes()[trial];
    const std::int32_t seed = trial / variants;
    // Steps of the golden ratio spread equal costs evenly over the row.
    const double scatter = std::fmod(0.5 + seed * 0.618034, 1.0) - 0.5;
    const Datum at{outcome.cost, variants - trial % variants - 0.5 + scatter * 0.6};
    plot.mark(at, outcome.feasible() ? Mark::dot : Mark::cross,
              outcome.feasible() ? series_stroke(theme, trial % variants).colour : theme.warning,
              theme.dot * 0.7F);
    const ImVec2 pixel = plot.pixel(at);
    if (ImGui::IsRectVisible(plot.ground().min, plot.ground().max)) {
      add_widget({trial_name(study.design(), trial), pixel.x - theme.dot, pixel.y - theme.dot, theme.space,
                  theme.space});
    }
    if (!pointer) continue;
    const float distance = std::hypot(pixel.x - plot.pixel(*pointer).x, pixel.y - plot.pixel(*pointer).y);
    if (distance < reach) {
      reach = distance;
      nearest = {trial, at};
    }
  }
  if (!nearest) return std::nullopt;
  const Outcome& outcome = study.outcomes()[nearest->first];
  plot.mark(nearest->second, Mark::ring, theme.ink, theme.dot * 1.5F);
  ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  show_tooltip(ui, trial_name(study.design(), nearest->first),
               drawing::cost_words(outcome.cost, study.subject().units) + " · " +
                   drawing::count_words(outcome.vehicles, "vehicle") +
                   (outcome.feasible() ? "" : " · over the fleet limit") + ". Click to open this run.");
  return ImGui::IsItemDeactivated() ? std::optional(nearest->first) : std::nullopt;
}

// Returns whether it was clicked.
bool draw_name(const Ui& ui, Area area, const std::string& name, std::int32_t variant) {
  const bool clicked = hit_area(name + ": open its best run", area);
  describe_last_item({.role = Role::button});
  const Unspoken unspoken;
  const ImU32 colour = ImGui::IsItemHovered() ? ui.theme.accent : ui.theme.ink;
  tooltip(ui, name, "Opens its best run.");
  draw_series_sample(ui.theme, area.cut_left(ui.theme.space * 2).centre(), variant);
  area.cut_left(ui.theme.space / 2);
  draw_text({area.min.x, area.centre().y}, elided(name, Font::small_strong, area.width()), Font::small_strong,
            colour, anchor::left);
  return clicked;
}

float names_width(const Ui& ui, const Design& design, float room) {
  float widest = 0;
  for (const Variant& one : design.variants)
    widest = std::max(widest, text_size(one.name, Font::small_strong).x);
  return std::min(widest + ui.theme.space * 4, room * (ui.narrow ? 0.45F : 0.3F));
}

}  // namespace

std::optional<std::int32_t> draw_distributions(const Ui& ui, const Study& study, Clock clock) {
  const Theme& theme = ui.theme;
  const Design& design = study.design();
  const std::int32_t variants = count_of(design.variants);
  const float row_height = theme.space * (variants > 4 ? 3.25F : 5);
  const std::size_t columns = ui.narrow ? 1 : figure_names.size();
  std::optional<std::int32_t> opened;
  reserve(row_height * static_cast<float>(variants) + theme.space * 6, [&](Area area) {
    Area header = area.cut_top(theme.space * 2);
    const Area names = area.cut_left(names_width(ui, design, area.width()));
    const Area figures = area.cut_right(theme.space * figure_steps * static_cast<float>(columns));
    Axis costs{.title = study.subject().units.distance};
    for (const Outcome& outcome : study.outcomes()) costs.range.include(outcome.cost);
    costs.range = costs.range.padded(0.04);
    const Plot plot(ui, area, costs, {.range = {0, static_cast<double>(variants)}, .ticks = false});
    const auto put_figures = [&](float y, const auto& words, Font face, ImU32 colour) {
      const Unspoken unspoken;
      for (std::size_t column = 0; column < columns; ++column) {
        const float x = figures.min.x + theme.space * figure_steps * static_cast<float>(column + 1);
        draw_text({x, y}, words[column], face, colour, anchor::right);
      }
    };
    put_figures(header.centre().y, figure_names, Font::small, theme.muted);
    draw_text({header.min.x, header.centre().y}, "Cost, one dot for each seed", Font::small, theme.muted,
              anchor::left);
    for (std::int32_t variant = 0; variant < variants; ++variant) {
      const VariantReport& report = study.report().variants[variant];
      const double level = variants - variant - 0.5;
      const Area name{{names.min.x, plot.pixel({0, level + 0.5}).y},
                      {names.max.x, plot.pixel({0, level - 0.5}).y}};
      ImGui::PushID(variant);
      if (draw_name(ui, name, design.variants[variant].name, variant)) opened = report.best_trial;
      ImGui::PopID();
      if (report.cost) draw_box(theme, plot, *report.cost, level, series_stroke(theme, variant).colour);
      const std::array<std::string, 5> words = figures_of(study, variant, clock);
      put_figures(name.centre().y, words, Font::small, theme.ink);
      explain_figures(ui, {{figures.min.x, name.min.y}, {figures.max.x, name.max.y}}, words);
    }
    if (const auto clicked = draw_dots(ui, plot, study)) opened = clicked;
  });
  return opened;
}

}  // namespace hazroute::web
