#include "packing/load_weights.hpp"

#include <cmath>
#include <map>

#include "model/box.hpp"
#include "model/fleet.hpp"

namespace hazroute {

std::optional<Centre> centre_of_gravity(const Instance& instance, const Layout& layout) {
  double total = 0;
  Centre moment;
  for (const Placement& placement : layout) {
    const std::optional<Load> weight = item_of(instance, placement).weight;
    if (!weight) return std::nullopt;
    const Box box = box_of(instance, placement);
    total += to_units(*weight);
    moment.x += to_units(*weight) * (to_units(box.x) + to_units(box.width) / 2);
    moment.y += to_units(*weight) * (to_units(box.y) + to_units(box.length) / 2);
  }
  return total > 0 ? std::optional(Centre{moment.x / total, moment.y / total}) : std::nullopt;
}

std::optional<double> target_along(const Vehicle& vehicle) {
  if (vehicle.centre_of_gravity) return to_units(*vehicle.centre_of_gravity);
  if (vehicle.axles.empty()) return std::nullopt;
  const Axle& front = vehicle.axles.front();
  const Axle& rear = vehicle.axles.back();
  const double on_front = to_units(front.limit - front.unladen);
  const double on_rear = to_units(rear.limit - rear.unladen);
  return (on_front * to_units(front.position) + on_rear * to_units(rear.position)) / (on_front + on_rear);
}

std::vector<AxleLoad> axle_loads(const Instance& instance, const Route& route) {
  const std::vector<Axle>& axles = vehicle_of(instance, route).axles;
  if (axles.empty() || !centre_of_gravity(instance, route.placements)) return {};
  const double wheelbase = to_units(axles[1].position - axles[0].position);
  const bool collects = instance.service == Service::collection;
  std::vector<AxleLoad> loads;
  for (const Axle& axle : axles) {
    // By the law of the lever. Goods behind the rear axle lift the front one.
    std::map<CustomerIndex, Load> by_customer;
    Load borne = axle.unladen;
    for (const Placement& placement : route.placements) {
      const Box box = box_of(instance, placement);
      const double on_rear = (to_units(box.y - axles[0].position) + to_units(box.length) / 2) / wheelbase;
      const double share = loads.empty() ? 1 - on_rear : on_rear;
      const Load part(std::llround(
          std::clamp(share * static_cast<double>(item_of(instance, placement).weight->raw()), -1e14, 1e14)));
      by_customer[placement.customer] += part;
      if (!collects) borne += part;
    }
    AxleLoad worst{borne, axle.limit};
    for (std::int32_t stop = 0; stop < count_of(route.customers); ++stop) {
      const Load part = by_customer[route.customers[stop]];
      borne += collects ? part : -part;
      if (borne > worst.load) worst = {borne, axle.limit, stop + 1};
    }
    loads.push_back(worst);
  }
  return loads;
}

}  // namespace hazroute
