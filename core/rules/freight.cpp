#include "rules/freight.hpp"

namespace hazroute {

Freight capacity_of(const Vehicle& vehicle) {
  return {vehicle.capacity, whole_points(vehicle.max_points.value_or(0))};
}

Freight freight_of(const Instance& instance, const Customer& customer) {
  const std::optional<std::int32_t> limit = instance.vehicle.max_points;
  if (!limit) return {customer.demand};
  const PointCount count = points_of(instance, customer);
  return {customer.demand, within(count, *limit) ? count.points : whole_points(*limit) + Points(1)};
}

}  // namespace hazroute
