#include "rules/route_rules.hpp"

#include <algorithm>

#include "model/distance.hpp"
#include "model/fleet.hpp"

namespace hazroute {
namespace {

double greatest_share(const Freight& part, const Freight& whole) {
  const auto share = [](auto some, auto all) {
    return static_cast<double>(some.raw()) / static_cast<double>(std::max<std::int64_t>(all.raw(), 1));
  };
  return std::max(share(part.weight, whole.weight), share(part.points, whole.points));
}

}  // namespace

RouteRules::RouteRules(const Instance& instance)
    : legs_(instance), type_matters_(has_mixed_fleet(instance) || has_prices(instance)) {
  if (limits_time(instance)) minutes_ = ExactLegs(instance, drive_minutes);
  if (limits_distance(instance)) distances_ = ExactLegs(instance, leg_distance);
  add_types(instance);
  for (const Customer& customer : instance.customers) {
    freights_.push_back(freight_of(instance, customer));
    counts_points_ = counts_points_ || freights_.back().points > Points();
    TypeSet types = all_types_;
    for (const TypeIndex type : all_types_) {
      if (!accepts(customer, type)) types = types.without(type);
    }
    accepted_.push_back(types);
    const Window window = customer.window.value_or(always_open);
    timings_.push_back({customer.service_time, window.opens, window.closes});
  }
  const Window yard = instance.depot.window.value_or(always_open);
  timings_.push_back({0, yard.opens, yard.closes});
}

void RouteRules::add_types(const Instance& instance) {
  const std::int32_t customers = count_of(instance.customers);
  for (const Vehicle& vehicle : instance.vehicles) {
    all_types_ = all_types_.with(count_of(types_));
    const Freight capacity = capacity_of(vehicle);
    types_.push_back({capacity, std::min(vehicle.count.value_or(customers), customers),
                      legs_.to_cost(vehicle.fixed_cost), vehicle.distance_cost,
                      vehicle.max_distance.value_or(VehicleType::unlimited),
                      vehicle.max_duration.value_or(VehicleType::unlimited)});
    greatest_ = {std::max(greatest_.weight, capacity.weight), std::max(greatest_.points, capacity.points)};
    length_matters_ = length_matters_ || vehicle.max_distance || vehicle.max_duration;
  }
  const auto per_unit = [](std::int64_t whole) {
    return whole_vehicle / static_cast<double>(std::max<std::int64_t>(whole, 1));
  };
  per_weight_ = per_unit(greatest_.weight.raw());
  per_point_ = per_unit(whole_points(points_limit(instance).value_or(0)).raw());
}

double RouteRules::mean_distance_cost() const {
  double sum = 0;
  for (const VehicleType& type : types_) sum += type.distance_cost;
  return sum / type_count();
}

Evaluation RouteRules::evaluate_all_types(const Segment& route) const {
  Evaluation best = evaluate(route, 0);
  for (TypeIndex type = 1; type < type_count(); ++type) {
    const Evaluation next = evaluate(route, type);
    const bool is_better = best.allowed() ? next.allowed() && next.cost < best.cost
                                          : next.allowed() || next.refusal > best.refusal;
    if (is_better) best = next;
  }
  return best;
}

Segment RouteRules::whole(std::span<const CustomerIndex> route) const {
  Segment head = depot();
  for (const CustomerIndex customer : route) head = join(head, stop(customer));
  return join(head, depot());
}

double RouteRules::share_of_vehicle(CustomerIndex customer) const {
  return greatest_share(freights_[customer], greatest_);
}

double RouteRules::vehicles_filled() const {
  Freight all;
  for (const Freight& freight : freights_) all += freight;
  return greatest_share(all, greatest_);
}

}  // namespace hazroute
