#include "drawing/figure_space.hpp"

namespace hazroute::drawing {
namespace {

float hidden_by(const FigureSpot& spot, const std::vector<Rect>& rects) {
  float hidden = 0;
  for (const Rect& rect : rects) hidden += common_area(rect, spot.plate) + common_area(rect, spot.line);
  return hidden;
}

}  // namespace

std::optional<std::size_t> FigureSpace::claim(std::span<const FigureSpot> candidates) {
  std::optional<std::size_t> best;
  float least = 0;
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    const FigureSpot& spot = candidates[i];
    if (!contains(area_, spot.plate.min) || !contains(area_, spot.plate.max) || hidden_by(spot, taken_) > 0)
      continue;
    const float hidden = hidden_by(spot, avoided_);
    if (best && hidden >= least) continue;
    best = i;
    least = hidden;
    if (least == 0) break;
  }
  if (!best) return best;
  take(grown(candidates[*best].plate, 6));
  if (!is_empty(candidates[*best].line)) take(grown(candidates[*best].line, 4));
  return best;
}

}  // namespace hazroute::drawing
