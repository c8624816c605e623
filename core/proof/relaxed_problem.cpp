#include "proof/relaxed_problem.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "model/fleet.hpp"

namespace hazroute::proof {
namespace {

// Rounding all down loses no load.
template <typename SizeOf>
Resource resource_of(std::int32_t customers, std::int64_t capacity, SizeOf size_of) {
  const std::int64_t divisor = (capacity >> 30) + 1;
  Resource resource{.capacity = std::max<std::int64_t>(capacity / divisor, 1)};
  for (CustomerIndex customer = 0; customer < customers; ++customer)
    resource.sizes.push_back(std::min<std::int64_t>(size_of(customer), capacity) / divisor);
  return resource;
}

}  // namespace

double Resource::vehicles_filled() const {
  return static_cast<double>(std::accumulate(sizes.begin(), sizes.end(), std::int64_t{0})) /
         static_cast<double>(capacity);
}

RelaxedProblem::RelaxedProblem(const Problem& problem) : problem_(&problem) {
  TypeIndex strongest = 0;
  TypeIndex roomiest = 0;
  for (const TypeIndex type : rules().all_types()) {
    const TypeIndex first = first_type_with_floor_of(problem.instance(), type);
    floor_of_.push_back(first == type ? count_of(gauges_) : floor_of_[first]);
    if (first == type)
      gauges_.emplace_back(grids_.emplace_back(problem.instance(), problem.cargo(), type), customers());
    if (rules().room_beside({}, type).weight > rules().room_beside({}, strongest).weight) strongest = type;
    if (gauge(type).floor_area() > gauge(roomiest).floor_area()) roomiest = type;
  }
  resources_ = {weights(strongest), areas(roomiest)};
  for (std::int32_t lane = 0; gauges_.size() == 1 && lane < LoadSummary::bound_count; ++lane) {
    resources_.push_back(resource_of(customers(), whole_floor,
                                     [&](CustomerIndex one) { return gauge(0).of(one).bounds[lane]; }));
  }
}

Amount RelaxedProblem::cost_of_driving(TypeIndex type, Amount distance) const {
  const double rate = rules().distance_cost(type);
  if (rate == std::floor(rate)) return static_cast<Amount>(rate) * distance;
  // The product may have been rounded up.
  return std::max<Amount>(static_cast<Amount>(rate * static_cast<double>(distance)) - 1, 0);
}

Column RelaxedProblem::column_of(Tour customers, TypeIndex type) const {
  Amount cost = fixed_cost(type);
  CustomerIndex from = depot();
  for (const CustomerIndex to : customers) {
    cost += leg_cost(type, from, to);
    from = to;
  }
  const CustomerSet set = set_of(customers);
  return {std::move(customers), type, set, cost + leg_cost(type, from, depot())};
}

Amount RelaxedProblem::cost_step() const {
  Amount step = 0;
  for (const TypeIndex type : rules().all_types()) {
    step = std::gcd(step, fixed_cost(type));
    for (CustomerIndex from = 0; from <= depot() && step != 1; ++from) {
      for (CustomerIndex to = 0; to <= depot(); ++to)
        step = std::gcd(step, from == to ? 0 : leg_cost(type, from, to));
    }
  }
  return std::max<Amount>(step, 1);
}

Resource RelaxedProblem::weights(TypeIndex type) const {
  return resource_of(customers(), rules().room_beside({}, type).weight.raw(),
                     [this](CustomerIndex one) { return rules().freight(one).weight.raw(); });
}

// The gauge stops adding once the goods are known not to fit this floor, so their area is taken from the
// pieces.
std::optional<Resource> RelaxedProblem::lengths(TypeIndex type) const {
  constexpr std::int64_t whole = 1'000'000;
  const bool by_time = rules().time_matters() && std::isfinite(rules().longest_shift(type));
  const double limit = by_time ? rules().longest_shift(type) : rules().longest_route(type);
  if (!std::isfinite(limit)) return std::nullopt;
  const auto share = [limit](double amount) {
    return static_cast<std::int64_t>(std::min(amount / limit, 2.0) * whole);
  };
  Resource resource{.capacity = whole + 1};
  for (CustomerIndex from = 0; from <= depot(); ++from) {
    if (from < depot()) resource.sizes.push_back(by_time ? share(rules().timing(from).duration) : 0);
    for (CustomerIndex to = 0; to <= depot(); ++to)
      resource.legs.push_back(
          share((by_time ? rules().minutes() : rules().exact_distances()).from(from)[to]));
  }
  return resource;
}

Resource RelaxedProblem::areas(TypeIndex type) const {
  const Grid& grid = grids_[floor_of_[type]];
  return resource_of(customers(), grid.area(), [&grid](CustomerIndex one) {
    std::int64_t area = 0;
    for (const Piece& piece : grid.pieces_of(one)) area = std::min(area + area_of(piece), grid.area());
    return area;
  });
}

}  // namespace hazroute::proof
