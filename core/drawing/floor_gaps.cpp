#include "drawing/floor_gaps.hpp"

#include <tuple>

#include "drawing/marks.hpp"
#include "drawing/words.hpp"

namespace hazroute::drawing {
namespace {

// Among equally tight gaps, one between items that face each other is the easiest to read.
std::tuple<Length, Length, std::int32_t, std::int32_t> rank(const Gap& gap, const std::vector<Box>& boxes) {
  const Box& a = boxes[gap.first];
  const Box& b = boxes[gap.second];
  const Length askew = std::min(std::max(a.x - b.x - b.width, b.x - a.x - a.width),
                                std::max(a.y - b.y - b.length, b.y - a.y - a.length));
  return {gap.found - gap.needed, askew, gap.first, gap.second};
}

Vec flipped(Vec point, bool flip) { return flip ? Vec{point.y, point.x} : point; }
Rect flipped(Rect rect, bool flip) { return {flipped(rect.min, flip), flipped(rect.max, flip)}; }

float apart_in_x(Rect a, Rect b) { return std::max(a.min.x - b.max.x, b.min.x - a.max.x); }

// An arrow that runs along x, at height `y`.
struct ArrowPlace {
  float y = 0;
  Vec figure{};
};

std::vector<ArrowPlace> arrow_places(Rect left, Rect right, Vec figure_size) {
  const float low = std::max(left.min.y, right.min.y);
  const float high = std::min(left.max.y, right.max.y);
  const float middle = (left.max.x + right.min.x) / 2;
  std::vector<ArrowPlace> places;
  for (const float share : {0.5F, 0.2F, 0.8F, 0.0F, 1.0F}) {
    const float y = low + (high - low) * share;
    if (right.min.x - left.max.x > figure_size.x + 12) places.push_back({y, {middle, y}});
    for (const float side : {-1.0F, 1.0F})
      places.push_back({y, {middle, y + side * (figure_size.y / 2 + 4)}});
  }
  return places;
}

}  // namespace

Length edge_gap(const Box& a, const Box& b) {
  return std::max(
      {Length(), a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.length, b.y - a.y - a.length});
}

std::vector<Gap> tightest_gaps(const Instance& instance, const ConflictTable& conflicts,
                               std::span<const Placement> placements) {
  std::vector<std::int32_t> classed;
  std::vector<Box> boxes(placements.size());
  for (std::int32_t i = 0; i < count_of(placements); ++i) {
    if (!is_known(instance, placements[i]) || item_of(instance, placements[i]).classes.empty()) continue;
    classed.push_back(i);
    boxes[i] = box_of(instance, placements[i]);
  }
  const auto tighter = [&](const Gap& a, const Gap& b) { return rank(a, boxes) < rank(b, boxes); };
  std::vector<Gap> gaps;
  for (const std::int32_t one : classed) {
    std::optional<Gap> tightest;
    for (const std::int32_t other : classed) {
      const Separation rule =
          conflicts.between(item_of(instance, placements[one]), item_of(instance, placements[other]));
      if (one == other || rule.total || rule.gap == Length()) continue;
      const Gap gap{std::min(one, other), std::max(one, other), rule.gap, edge_gap(boxes[one], boxes[other])};
      if (!tightest || tighter(gap, *tightest)) tightest = gap;
    }
    if (tightest) gaps.push_back(*tightest);
  }
  std::sort(gaps.begin(), gaps.end(), tighter);
  gaps.erase(std::unique(gaps.begin(), gaps.end()), gaps.end());
  return gaps;
}

bool add_gap_arrow(Shapes& shapes, Rect a, Rect b, std::string figure, Colour colour, Colour paper,
                   FigureSpace& space) {
  // Worked out for a gap along x; one along y is flipped there and back.
  const bool flip = apart_in_x(flipped(a, true), flipped(b, true)) > apart_in_x(a, b);
  Rect left = flipped(a, flip);
  Rect right = flipped(b, flip);
  if (centre(left).x > centre(right).x) std::swap(left, right);
  Text text{.text = std::move(figure), .colour = colour, .strong = true};
  const Vec size = badge_size(text);

  const std::vector<ArrowPlace> places = arrow_places(left, right, flipped(size, flip));
  std::vector<FigureSpot> spots;
  spots.reserve(places.size());
  for (const ArrowPlace& place : places) {
    spots.push_back({around(flipped(place.figure, flip), size),
                     flipped(Rect{{left.max.x, place.y - 3}, {right.min.x, place.y + 3}}, flip)});
  }
  const std::optional<std::size_t> found = space.claim(spots);
  if (!found) return false;

  const ArrowPlace& best = places[*found];
  const Vec from = flipped(Vec{left.max.x, best.y}, flip);
  const Vec to = flipped(Vec{right.min.x, best.y}, flip);
  for (const auto& [rect, x] : {std::pair{left, left.max.x}, std::pair{right, right.min.x}}) {
    const Vec start{x, std::min(best.y - 5, rect.max.y)};
    const Vec end{x, std::max(best.y + 5, rect.min.y)};
    shapes.push_back(Segment{flipped(start, flip), flipped(end, flip), {colour, 1}});
  }
  if (right.min.x - left.max.x > 3) {
    shapes.push_back(Segment{between(from, to, 0.04F), between(from, to, 0.96F), {faded(paper, 0.8F), 4}});
    add_span(shapes, from, to, {colour, 1.5F});
  }
  text.at = flipped(best.figure, flip);
  add_badge(shapes, std::move(text), paper, {faded(colour, 0.35F), 1});
  return true;
}

}  // namespace hazroute::drawing
