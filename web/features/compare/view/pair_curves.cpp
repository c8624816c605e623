#include "features/compare/view/pair_curves.hpp"

#include <algorithm>
#include <array>

#include "features/compare/state/study_words.hpp"
#include "features/compare/view/time_plot.hpp"
#include "platform/icons.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/recording.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

struct Curves {
  std::vector<Datum> best;
  std::vector<Datum> mean;
};

Curves curves_of(const Run& run, const TimeScale& scale) {
  Curves curves;
  for (const Moment& moment : run.timeline().moments()) {
    const double x = scale.share_of(static_cast<double>(moment.work));
    if (moment.best) curves.best.push_back({x, moment.best->score.cost});
    if (moment.generation > 0) curves.mean.push_back({x, moment.mean_cost});
  }
  if (const std::optional<RunResult>& best = run.best()) {
    curves.best.push_back({scale.share_of(static_cast<double>(best->record.work)), best->score.cost});
  }
  return curves;
}

// Early means lie far above, and would flatten the rest.
Range costs_of(const std::array<Curves, 2>& both) {
  Range costs;
  for (const Curves& curves : both) {
    for (const Datum& point : curves.best) costs.include(point.y);
    if (!curves.mean.empty()) costs.include(curves.mean.back().y);
  }
  return costs.padded(0.1);
}

void draw_timeline(const Ui& ui, Area row, Area ground, RunPair& pair) {
  ImGui::SetCursorScreenPos(row.min);
  if (icon_button(ui, pair.playing() ? icon::pause : icon::play, pair.playing() ? "Pause both" : "Play both",
                  {.look = Look::primary, .id = "play both"})) {
    pair.toggle_play();
  }
  // The thumb stands under the plot's own cursor.
  const float left = std::max(ground.min.x - ui.theme.space, row.min.x + ui.theme.control_height);
  ImGui::SetCursorScreenPos({left, row.min.y});
  const double steps = 200;
  if (const auto moved = slider(ui, "Timeline of both", pair.position() * steps, steps, 1,
                                ground.max.x + ui.theme.space - left)) {
    pair.seek(moved->value / steps);
  }
}

}  // namespace

void draw_pair_curves(const Ui& ui, Area area, RunPair& pair) {
  const Theme& theme = ui.theme;
  const Area row = area.cut_bottom(recording() != nullptr ? 0 : theme.control_height);
  area.cut_right(theme.space);
  area.cut_left(theme.space * 1.5F);
  const TimeScale scale = pair.scale();
  const std::array curves{curves_of(*pair.run(0), scale), curves_of(*pair.run(1), scale)};
  const std::string& unit = pair.run(0)->subject().units.distance;
  const std::string title = unit.empty() ? "cost" : "cost (" + unit + ")";
  const Plot plot = time_plot(ui, area, scale, Clock::work, {costs_of(curves), title});

  std::vector<LegendEntry> legend{{"A best", Mark::line, series_stroke(theme, 0).colour},
                                  {"B best", Mark::dashed, series_stroke(theme, 1).colour}};
  if (!ui.narrow) legend.push_back({"pale: mean of the members", Mark::line, theme.border});
  Area top = area.cut_top(theme.space * 2);
  draw_legend(theme, top.cut_right(legend_width(theme, legend)), legend);
  top.cut_left(text_size(title, Font::small).x + theme.padding);
  draw_text({top.min.x, top.min.y}, "at work " + work_words(scale.time_at(pair.position())),
            Font::small_strong, theme.ink);

  plot.rule_at(pair.position(), theme.muted);
  for (const std::int32_t side : {0, 1}) {
    const Stroke stroke = series_stroke(theme, side);
    plot.line(curves[side].mean, {with_opacity(stroke.colour, 0.4F), theme.hairline, false, true});
    plot.line(curves[side].best, stroke);
    if (pair.run(side)->ended() && pair.run(side)->best())
      plot.mark(curves[side].best.back(), Mark::ring, stroke.colour);
    if (const BestSoFar now = pair.best_so_far(side); now.plan) {
      plot.mark({std::min(pair.position(), curves[side].best.back().x), now.score.cost}, Mark::dot,
                stroke.colour);
    }
  }
  const std::optional<Datum> pointer = plot.pointer("Curves of both");
  if (pointer && ImGui::IsItemActive()) pair.seek(pointer->x);
  if (recording() == nullptr) draw_timeline(ui, row, plot.ground(), pair);
}

}  // namespace hazroute::web
