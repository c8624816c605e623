#include "features/compare/view/time_plot.hpp"

#include "features/compare/state/study_words.hpp"
#include "platform/mirror.hpp"
#include "views/text.hpp"

namespace hazroute::web {

Plot time_plot(const Ui& ui, Area area, const TimeScale& scale, Clock clock, const Axis& y) {
  const Theme& theme = ui.theme;
  const std::string title =
      std::string(clock == Clock::work ? "work" : "time") + (scale.logarithmic ? " (log)" : "");
  const Plot plot(ui, area, {.range = {0, 1}, .title = title, .ticks = false}, y);
  const float base = plot.ground().max.y;
  const Unspoken unspoken;
  float free_from = area.min.x;
  for (const double tick : scale.ticks()) {
    const std::string label = time_words(tick, clock);
    const float at = plot.pixel({scale.share_of(tick), 0}).x;
    const float half = text_size(label, Font::small).x / 2;
    plot.rule_at(scale.share_of(tick), theme.grid);
    if (at - half < free_from || at + half + theme.space > area.max.x - text_size(title, Font::small).x)
      continue;
    free_from = draw_text({at, base + theme.space / 2}, label, Font::small, theme.muted, anchor::top).max.x +
                theme.space;
  }
  return plot;
}

Stroke series_stroke(const Theme& theme, std::int32_t series) {
  return {.colour = series < count_of(theme.routes) ? theme.routes[series] : theme.faint,
          .dashed = series % 2 == 1,
          .steps = true};
}

void draw_series_sample(const Theme& theme, ImVec2 centre, std::int32_t series) {
  const Stroke stroke = series_stroke(theme, series);
  draw_mark(theme, centre, stroke.dashed ? Mark::dashed : Mark::line, stroke.colour, theme.dot * 1.5F);
}

}  // namespace hazroute::web
