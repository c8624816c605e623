#include "rules/freight.hpp"

#include "model/fleet.hpp"

namespace hazroute {

Freight capacity_of(const Vehicle& vehicle) {
  constexpr Points any_points{std::int64_t{1} << 60};
  return {vehicle.capacity, vehicle.max_points ? whole_points(*vehicle.max_points) : any_points};
}

Freight freight_of(const Instance& instance, const Customer& customer) {
  const std::optional<std::int32_t> limit = points_limit(instance);
  if (!limit) return {customer.demand};
  const PointCount count = points_of(instance, customer);
  return {customer.demand, within(count, *limit) ? count.points : whole_points(*limit) + Points(1)};
}

}  // namespace hazroute
