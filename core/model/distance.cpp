#include "model/distance.hpp"

#include <algorithm>
#include <cmath>

#include "model/portable_math.hpp"

namespace hazroute {
namespace {

constexpr double earth_radius_km = 6371;

double great_circle(Point a, Point b) {
  const double across = portable::sin_degrees((a.y - b.y) / 2);
  const double along = portable::sin_degrees((a.x - b.x) / 2);
  const double shrink = portable::cos_degrees(a.y) * portable::cos_degrees(b.y);
  const double half_chord = std::sqrt(std::max(0.0, across * across + shrink * (along * along)));
  return 2 * earth_radius_km * portable::asin(std::min(1.0, half_chord));
}

double euclidean(Point a, Point b) {
  return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

}  // namespace

double leg_distance(const Instance& instance, CustomerIndex from, CustomerIndex to) {
  if (from == to) return 0;
  if (!instance.distances.empty()) return instance.distances[matrix_entry(instance, from, to)];
  const Point a = position_of(instance, from);
  const Point b = position_of(instance, to);
  const double distance = instance.geometry == Geometry::geographic ? great_circle(a, b) : euclidean(a, b);
  // The square root of a square may fall just short of it.
  if (instance.rounding == Rounding::dimacs) return std::floor(10 * distance + 1e-9) / 10;
  return instance.rounding == Rounding::nearest ? std::floor(distance + 0.5) : distance;
}

double route_distance(const Instance& instance, std::span<const CustomerIndex> customers) {
  double total = 0;
  CustomerIndex from = depot_index(instance);
  for (const CustomerIndex to : customers) {
    total += leg_distance(instance, from, to);
    from = to;
  }
  return total + leg_distance(instance, from, depot_index(instance));
}

double plan_distance(const Instance& instance, const Plan& plan) {
  double total = 0;
  for (const Route& route : plan.routes) total += route_distance(instance, route.customers);
  return total;
}

std::vector<double> matrix_of_places(const Instance& instance, const std::vector<double>& matrix,
                                     std::span<const CustomerIndex> customers) {
  if (matrix.empty()) return {};
  Tour places{depot_index(instance)};
  places.insert(places.end(), customers.begin(), customers.end());
  std::vector<double> entries;
  entries.reserve(places.size() * places.size());
  for (const CustomerIndex from : places) {
    for (const CustomerIndex to : places)
      entries.push_back(from == to ? 0 : matrix[matrix_entry(instance, from, to)]);
  }
  return entries;
}

}  // namespace hazroute
