#include "drawing/geometry.hpp"

namespace hazroute::drawing {

std::optional<std::pair<Vec, Vec>> clip_line(Vec from, Vec to, Rect rect) {
  if (contains(rect, from) && contains(rect, to)) return std::pair{from, to};
  float enter = 0;
  float leave = 1;
  const auto narrow = [&](float start, float step, float low, float high) {
    if (step == 0) return start >= low && start <= high;
    const float a = (low - start) / step;
    const float b = (high - start) / step;
    enter = std::max(enter, std::min(a, b));
    leave = std::min(leave, std::max(a, b));
    return enter <= leave;
  };
  if (!narrow(from.x, to.x - from.x, rect.min.x, rect.max.x)) return std::nullopt;
  if (!narrow(from.y, to.y - from.y, rect.min.y, rect.max.y)) return std::nullopt;
  return std::pair{between(from, to, enter), between(from, to, leave)};
}

float distance_to_line(Vec point, Vec from, Vec to) {
  const Vec along = to - from;
  const float square = dot(along, along);
  const float share = square > 0 ? std::clamp(dot(point - from, along) / square, 0.0F, 1.0F) : 0;
  return norm(point - between(from, to, share));
}

float ease(float value, float start, float end) {
  const float share = std::clamp((value - start) / (end - start), 0.0F, 1.0F);
  return share * share * (3 - 2 * share);
}

double round_step(double least) {
  const double power = std::pow(10.0, std::floor(std::log10(least)));
  for (const double factor : {1.0, 2.0, 5.0}) {
    if (factor * power >= least) return factor * power;
  }
  return 10 * power;
}

}  // namespace hazroute::drawing
