#include "features/compare/view/gap_plot.hpp"

#include <cmath>
#include <map>

#include "features/compare/state/study_words.hpp"
#include "features/compare/view/time_plot.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

struct GapDot {
  std::int32_t instance = 0;
  std::int32_t variant = 0;
  const VariantMean* mean = nullptr;
  double level = 0;
};

std::vector<GapDot> gap_dots(const Study& study) {
  std::vector<GapDot> dots;
  for (std::int32_t instance = 0; instance < count_of(study.results()); ++instance) {
    const double level = study.family() ? study.family()->value_of(instance) : instance + 1;
    for (std::int32_t variant = 0; const VariantMean& mean : study.results()[instance].variants)
      dots.push_back({instance, variant++, &mean, level});
  }
  return dots;
}

void draw_variant_names(const Theme& theme, Area row, const Design& design) {
  std::vector<LegendEntry> entries;
  for (std::int32_t variant = 0; variant < count_of(design.variants); ++variant) {
    const Stroke stroke = series_stroke(theme, variant);
    entries.push_back({design.variants[variant].name, stroke.dashed ? Mark::ring : Mark::dot, stroke.colour});
  }
  draw_legend(theme, row, entries);
}

// Through the mean at each value of the property.
void draw_mean_line(const Theme& theme, const Plot& plot, const std::vector<GapDot>& dots,
                    std::int32_t variant) {
  std::map<double, std::vector<double>> gaps;
  for (const GapDot& dot : dots) {
    if (dot.variant == variant) gaps[dot.level].push_back(dot.mean->gap);
  }
  std::vector<Datum> line;
  line.reserve(gaps.size());
  for (const auto& [level, some] : gaps) line.push_back({level, spread_of(some).mean});
  Stroke stroke = series_stroke(theme, variant);
  stroke.steps = false;
  plot.line(line, stroke);
}

}  // namespace

std::optional<StudyRun> draw_gaps(const Ui& ui, Area area, const Study& study) {
  const Theme& theme = ui.theme;
  const std::vector<Variant>& variants = study.design().variants;
  const std::vector<GapDot> dots = gap_dots(study);
  Range levels;
  Range gaps{0, 0};
  for (const GapDot& dot : dots) {
    levels.include(dot.level);
    gaps.include(dot.mean->gap);
  }
  draw_variant_names(theme, area.cut_top(theme.space * 3), study.design());
  const Plot plot(
      ui, area,
      {levels.padded(0.06), study.family() ? std::string(study.family()->range().axis) : "instance", true},
      {gaps.padded(0.06), "mean gap to the instance's best (%)"});
  for (std::int32_t variant = 0; study.family() && variant < count_of(variants); ++variant)
    draw_mean_line(theme, plot, dots, variant);
  const std::optional<Datum> pointer = plot.pointer("Gaps by instance");
  const GapDot* nearest = nullptr;
  float reach = theme.space * 1.5F;
  for (const GapDot& dot : dots) {
    // Variants stand side by side, so that equal gaps do not hide each other.
    ImVec2 at = plot.pixel({dot.level, dot.mean->gap});
    at.x += theme.dot * (static_cast<float>(dot.variant * 2 + 1) - static_cast<float>(variants.size()));
    const Stroke stroke = series_stroke(theme, dot.variant);
    const Mark mark = dot.mean->over_limit > 0 ? Mark::cross : (stroke.dashed ? Mark::ring : Mark::dot);
    draw_mark(theme, at, mark, stroke.colour, theme.dot * 0.8F);
    if (!pointer) continue;
    const float distance = std::hypot(at.x - plot.pixel(*pointer).x, at.y - plot.pixel(*pointer).y);
    if (distance >= reach) continue;
    reach = distance;
    nearest = &dot;
  }
  if (nearest == nullptr) return std::nullopt;
  ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  show_tooltip(ui, study.instances()[nearest->instance].name + ": " + variants[nearest->variant].name,
               "Mean gap " + two_decimals(nearest->mean->gap) + "%" +
                   (nearest->mean->over_limit > 0 ? ", over the fleet limit" : "") +
                   ". Click to open its best run.");
  return ImGui::IsItemDeactivated() ? std::optional(StudyRun{nearest->instance, nearest->mean->best_trial})
                                    : std::nullopt;
}

}  // namespace hazroute::web
