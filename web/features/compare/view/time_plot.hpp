// A plot over work or seconds. Its x is a share of the scale, from 0 to 1.
#pragma once

#include "analysis/compare/report.hpp"
#include "features/compare/state/time_scale.hpp"
#include "views/plot.hpp"

namespace hazroute::web {

Plot time_plot(const Ui& ui, Area area, const TimeScale& scale, Clock clock, const Axis& y);

// Of a run or a variant. Neighbours differ in their dashes too, so that colour is not all.
Stroke series_stroke(const Theme& theme, std::int32_t series);
void draw_series_sample(const Theme& theme, ImVec2 centre, std::int32_t series);

}  // namespace hazroute::web
