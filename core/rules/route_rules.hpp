// What routing asks about a route: whether it is allowed, and what it costs. The floor is the packer's
// concern.
//
// A search asks in two steps. `refusal(freight)` needs only a sum, and turns most candidates away. What
// passes is then judged in its order of visits, which costs nothing unless the instance has a rule on that
// order.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "rules/legs.hpp"
#include "rules/vehicle_type.hpp"

namespace hazroute {

class RouteRules {
 public:
  // `max_distance` limits each route, and must let every customer be served alone.
  explicit RouteRules(const Instance& instance, std::optional<double> max_distance = {});

  [[nodiscard]] const Legs& legs() const { return legs_; }

  // Sums.
  [[nodiscard]] const Freight& freight(CustomerIndex customer) const { return freights_[customer]; }
  [[nodiscard]] Freight freight(std::span<const CustomerIndex> customers) const {
    Freight sum;
    for (const CustomerIndex customer : customers) sum += freights_[customer];
    return sum;
  }
  [[nodiscard]] RouteRefusal refusal(const Freight& freight) const {
    return refusal_of(freight, type_.capacity);
  }
  [[nodiscard]] bool allows(const Freight& freight) const { return refusal(freight) == RouteRefusal::none; }
  // Whether two routes with these freights may trade the customer `a` of the first for `b` of the second.
  [[nodiscard]] bool allows_swap(const Freight& first, CustomerIndex a, const Freight& second,
                                 CustomerIndex b) const {
    const auto fits = [&](auto Freight::*quantity) {
      const auto extra = freights_[b].*quantity - freights_[a].*quantity;
      return first.*quantity + extra <= type_.capacity.*quantity &&
             second.*quantity - extra <= type_.capacity.*quantity;
    };
    return fits(&Freight::weight) && (!counts_points_ || fits(&Freight::points));
  }

  // Segments.
  [[nodiscard]] Segment depot() const { return {legs_.depot(), legs_.depot()}; }
  [[nodiscard]] Segment stop(CustomerIndex customer) const {
    return {customer, customer, Cost(), freights_[customer]};
  }
  [[nodiscard]] Segment join(const Segment& a, const Segment& b) const {
    return hazroute::join(a, legs_.between(a.last, b.first), b);
  }
  [[nodiscard]] Evaluation evaluate(const Segment& route) const { return hazroute::evaluate(type_, route); }

  // Whole routes, without the depot.
  [[nodiscard]] Evaluation evaluate(std::span<const CustomerIndex> route) const;
  [[nodiscard]] bool order_matters() const { return hazroute::order_matters(type_); }
  // These two are for a route whose freight is known to be allowed.
  [[nodiscard]] RouteRefusal order_refusal(std::span<const CustomerIndex> route) const {
    return order_matters() ? evaluate(route).refusal : RouteRefusal::none;
  }
  [[nodiscard]] bool allows_order(std::span<const CustomerIndex> route) const {
    return order_refusal(route) == RouteRefusal::none;
  }

  // What a vehicle can still take, for a search that keeps this for each route.
  [[nodiscard]] Freight room_beside(const Freight& freight) const { return type_.capacity - freight; }
  // Calls `use` with a function of such a room, which is negative if the customer does not fit in it. It has
  // no branch, and reads only the quantities that the instance limits.
  template <typename Use>
  void with_margin_for(CustomerIndex customer, Use use) const {
    const Freight needed = freights_[customer];
    if (counts_points_) {
      use([needed](const Freight& room) {
        return (room.weight - needed.weight).raw() | (room.points - needed.points).raw();
      });
    } else {
      use([needed](const Freight& room) { return (room.weight - needed.weight).raw(); });
    }
  }

  // By how much a route with this room is overloaded, in millionths of a vehicle; 0 only if it is allowed.
  [[nodiscard]] std::int64_t overload(const Freight& room) const {
    const auto beyond = [](std::int64_t left, double scale) {
      return left >= 0 ? 0 : 1 + static_cast<std::int64_t>(static_cast<double>(-left) * scale);
    };
    return beyond(room.weight.raw(), per_weight_) + beyond(room.points.raw(), per_point_);
  }
  static constexpr double whole_vehicle = 1e6;

  // The greatest share of any limit that the customer takes: 1 fills a vehicle.
  [[nodiscard]] double share_of_vehicle(CustomerIndex customer) const;
  // How many vehicles all the freight would fill if it could be cut anywhere.
  [[nodiscard]] double vehicles_filled() const;

 private:
  Legs legs_;
  VehicleType type_;
  std::vector<Freight> freights_;
  bool counts_points_ = false;
  double per_weight_;
  double per_point_;
};

}  // namespace hazroute
