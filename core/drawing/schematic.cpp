#include "drawing/schematic.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/distance.hpp"

namespace hazroute::drawing {
namespace {

constexpr std::int32_t most_landmarks = 32;
constexpr std::int32_t rounds = 60;

struct Landmark {
  CustomerIndex place = 0;
  std::vector<double> distances{};  // To every place; the mean of both ways.
};

Landmark landmark_at(const Instance& instance, CustomerIndex place) {
  Landmark landmark{place, {}};
  for (CustomerIndex other = 0; other <= depot_index(instance); ++other) {
    const double both_ways = leg_distance(instance, place, other) + leg_distance(instance, other, place);
    landmark.distances.push_back(other == place ? 0 : both_ways / 2);
  }
  return landmark;
}

// The depot, then each time the place farthest from all those taken.
std::vector<Landmark> spread_landmarks(const Instance& instance) {
  std::vector<double> nearest(instance.customers.size() + 1, std::numeric_limits<double>::max());
  std::vector<Landmark> landmarks;
  CustomerIndex next = depot_index(instance);
  while (count_of(landmarks) < most_landmarks && nearest[next] > 0) {
    landmarks.push_back(landmark_at(instance, next));
    for (std::size_t i = 0; i < nearest.size(); ++i) {
      nearest[i] = std::min(nearest[i], landmarks.back().distances[i]);
    }
    next = static_cast<CustomerIndex>(std::max_element(nearest.begin(), nearest.end()) - nearest.begin());
  }
  return landmarks;
}

// Where a point lies on the line between two others, from the squares of the three distances.
double project(double to_first, double to_second, double apart) {
  return apart > 1e-12 ? (to_first + apart - to_second) / (2 * std::sqrt(apart)) : 0;
}

// FastMap (Faloutsos and Lin 1995): each axis runs between the two landmarks with most distance unexplained.
std::vector<double> fast_axis(const std::vector<Landmark>& landmarks, const std::vector<double>& explained) {
  const auto rest = [&](const Landmark& from, CustomerIndex to) {
    const double along = explained[from.place] - explained[to];
    return std::max(0.0, from.distances[to] * from.distances[to] - along * along);
  };
  const Landmark* first = landmarks.data();
  const Landmark* second = first;
  for (const Landmark& a : landmarks) {
    for (const Landmark& b : landmarks) {
      if (rest(a, b.place) <= rest(*first, second->place)) continue;
      first = &a;
      second = &b;
    }
  }
  std::vector<double> axis(explained.size());
  for (CustomerIndex place = 0; place < count_of(axis); ++place) {
    axis[place] = project(rest(*first, place), rest(*second, place), rest(*first, second->place));
  }
  return axis;
}

// One step of stress majorisation: the weighted mean of where each landmark would have the place.
Point relaxed(const std::vector<Point>& points, const std::vector<Landmark>& landmarks, CustomerIndex place) {
  Point sum;
  double weights = 0;
  for (const Landmark& landmark : landmarks) {
    const Point anchor = points[landmark.place];
    const double wanted = landmark.distances[place];
    if (landmark.place == place) continue;
    if (wanted <= 0) return anchor;
    const Point away{points[place].x - anchor.x, points[place].y - anchor.y};
    const double drawn = std::sqrt(away.x * away.x + away.y * away.y);
    const double stretch = drawn > 0 ? wanted / drawn : 0;
    sum.x += (anchor.x + away.x * stretch) / wanted;
    sum.y += (anchor.y + (drawn > 0 ? away.y * stretch : wanted)) / wanted;
    weights += 1 / wanted;
  }
  return weights > 0 ? Point{sum.x / weights, sum.y / weights} : points[place];
}

}  // namespace

std::vector<Point> schematic_positions(const Instance& instance) {
  const std::vector<Landmark> landmarks = spread_landmarks(instance);
  std::vector<Point> points(instance.customers.size() + 1);
  const std::vector<double> xs = fast_axis(landmarks, std::vector<double>(points.size()));
  const std::vector<double> ys = fast_axis(landmarks, xs);
  for (std::size_t i = 0; i < points.size(); ++i) points[i] = {xs[i], ys[i]};
  for (std::int32_t round = 0; round < rounds; ++round) {
    for (const Landmark& landmark : landmarks)
      points[landmark.place] = relaxed(points, landmarks, landmark.place);
  }
  for (std::int32_t round = 0; round < rounds / 6; ++round) {
    for (CustomerIndex place = 0; place < count_of(points); ++place) {
      points[place] = relaxed(points, landmarks, place);
    }
  }
  return points;
}

}  // namespace hazroute::drawing
