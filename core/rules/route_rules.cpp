#include "rules/route_rules.hpp"

#include <algorithm>

namespace hazroute {
namespace {

double greatest_share(const Freight& part, const Freight& whole) {
  const auto share = [](auto some, auto all) {
    return static_cast<double>(some.raw()) / static_cast<double>(std::max<std::int64_t>(all.raw(), 1));
  };
  return std::max(share(part.weight, whole.weight), share(part.points, whole.points));
}

}  // namespace

RouteRules::RouteRules(const Instance& instance, std::optional<double> max_distance)
    : legs_(instance),
      type_{capacity_of(instance.vehicle),
            max_distance ? legs_.to_cost(*max_distance) : VehicleType::any_distance},
      per_weight_(whole_vehicle /
                  static_cast<double>(std::max<std::int64_t>(type_.capacity.weight.raw(), 1))),
      per_point_(whole_vehicle /
                 static_cast<double>(std::max<std::int64_t>(type_.capacity.points.raw(), 1))) {
  for (const Customer& customer : instance.customers) {
    freights_.push_back(freight_of(instance, customer));
    counts_points_ = counts_points_ || freights_.back().points > Points();
  }
}

Evaluation RouteRules::evaluate(std::span<const CustomerIndex> route) const {
  Segment head = depot();
  for (const CustomerIndex customer : route) head = join(head, stop(customer));
  return evaluate(join(head, depot()));
}

double RouteRules::share_of_vehicle(CustomerIndex customer) const {
  return greatest_share(freights_[customer], type_.capacity);
}

double RouteRules::vehicles_filled() const {
  Freight all;
  for (const Freight& freight : freights_) all += freight;
  return greatest_share(all, type_.capacity);
}

}  // namespace hazroute
