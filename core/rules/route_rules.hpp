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

#include "rules/exact_legs.hpp"
#include "rules/legs.hpp"
#include "rules/vehicle_type.hpp"

namespace hazroute {

class RouteRules {
 public:
  explicit RouteRules(const Instance& instance);

  [[nodiscard]] const Legs& legs() const { return legs_; }

  // Types of vehicle.
  [[nodiscard]] std::int32_t type_count() const { return count_of(types_); }
  [[nodiscard]] TypeSet all_types() const { return all_types_; }
  [[nodiscard]] TypeSet types_of(CustomerIndex customer) const { return accepted_[customer]; }
  [[nodiscard]] std::int32_t fleet_size(TypeIndex type) const { return types_[type].count; }
  // Whether there are several types, or prices. If not, a route costs its distance.
  [[nodiscard]] bool type_matters() const { return type_matters_; }
  [[nodiscard]] Cost cost_of(TypeIndex type, Cost distance) const {
    return type_matters_ ? types_[type].cost_of(distance) : distance;
  }
  [[nodiscard]] double distance_cost(TypeIndex type) const { return types_[type].distance_cost; }
  [[nodiscard]] double mean_distance_cost() const;

  // Sums. Without a type, they are held against the greatest limits of any.
  [[nodiscard]] const Freight& freight(CustomerIndex customer) const { return freights_[customer]; }
  [[nodiscard]] Freight freight(std::span<const CustomerIndex> customers) const {
    Freight sum;
    for (const CustomerIndex customer : customers) sum += freights_[customer];
    return sum;
  }
  [[nodiscard]] RouteRefusal refusal(const Freight& freight) const { return refusal_of(freight, greatest_); }
  [[nodiscard]] bool allows(const Freight& freight) const { return refusal(freight) == RouteRefusal::none; }
  // Whether two routes with these freights may trade the customer `a` of the first for `b` of the second.
  [[nodiscard]] bool allows_swap(const Freight& first, CustomerIndex a, const Freight& second,
                                 CustomerIndex b) const {
    const auto fits = [&](auto Freight::*quantity) {
      const auto extra = freights_[b].*quantity - freights_[a].*quantity;
      return first.*quantity + extra <= greatest_.*quantity &&
             second.*quantity - extra <= greatest_.*quantity;
    };
    return fits(&Freight::weight) && (!counts_points_ || fits(&Freight::points));
  }

  // Times, for rules/route_clock.hpp. There are none unless `time_matters`.
  [[nodiscard]] bool time_matters() const { return !minutes_.empty(); }
  [[nodiscard]] const ExactLegs& minutes() const { return minutes_; }
  [[nodiscard]] const Timing& timing(CustomerIndex place) const { return timings_[place]; }

  // Segments.
  [[nodiscard]] Segment depot() const {
    return {legs_.depot(), legs_.depot(), Cost(), {}, all_types_, timings_.back()};
  }
  [[nodiscard]] Segment stop(CustomerIndex customer) const {
    return {customer, customer, Cost(), freights_[customer], accepted_[customer], timings_[customer]};
  }
  // `a`, then the leg from its last stop to the first of `b`, then `b`.
  [[nodiscard]] Segment join(const Segment& a, const Segment& b) const {
    Segment both{a.first, b.last, a.distance + legs_.between(a.last, b.first) + b.distance,
                 a.freight + b.freight, a.types & b.types};
    if (time_matters()) both.timing = hazroute::join(a.timing, minutes_.from(a.last)[b.first], b.timing);
    if (!distances_.empty())
      both.exact_distance = a.exact_distance + distances_.from(a.last)[b.first] + b.exact_distance;
    return both;
  }
  [[nodiscard]] Evaluation evaluate(const Segment& route, TypeIndex type) const {
    return {route.types.has(type) ? refusal_of(types_[type], route) : RouteRefusal::access,
            cost_of(type, route.distance), type};
  }
  // With the cheapest type that is allowed. If none is, the refusal is that of the type that comes nearest.
  [[nodiscard]] Evaluation evaluate(const Segment& route) const {
    return type_count() == 1 ? evaluate(route, 0) : evaluate_all_types(route);
  }

  // Whole routes, without the depot.
  [[nodiscard]] Segment whole(std::span<const CustomerIndex> route) const;
  [[nodiscard]] Evaluation evaluate(std::span<const CustomerIndex> route) const {
    return evaluate(whole(route));
  }
  // Whether the same customers can be allowed in one order and refused in another.
  [[nodiscard]] bool order_matters() const { return time_matters() || !distances_.empty(); }
  // These two are for a route whose freight and type are known to be allowed.
  [[nodiscard]] RouteRefusal order_refusal(std::span<const CustomerIndex> route, TypeIndex type = 0) const {
    return order_matters() ? evaluate(whole(route), type).refusal : RouteRefusal::none;
  }
  [[nodiscard]] bool allows_order(std::span<const CustomerIndex> route, TypeIndex type = 0) const {
    return order_refusal(route, type) == RouteRefusal::none;
  }
  // Whether some type has a shift or a limit on distance.
  [[nodiscard]] bool length_matters() const { return length_matters_; }
  // The most minutes and the greatest distance that pass; infinite without a limit.
  [[nodiscard]] double longest_shift(TypeIndex type) const { return types_[type].max_duration + limit_slack; }
  [[nodiscard]] double longest_route(TypeIndex type) const { return types_[type].max_distance + limit_slack; }
  // Empty unless some type limits its distance.
  [[nodiscard]] const ExactLegs& exact_distances() const { return distances_; }
  // False proves a route too long for the type. `busy` are its minutes without any waiting.
  [[nodiscard]] bool may_be_short_enough(TypeIndex type, Cost distance, double busy) const {
    return busy <= longest_shift(type) && legs_.to_distance(distance) <= longest_route(type);
  }

  // What a vehicle can still take, for a search that keeps this for each route.
  [[nodiscard]] Freight room_beside(const Freight& freight, TypeIndex type = 0) const {
    return types_[type].capacity - freight;
  }
  // The same room after a change of type.
  [[nodiscard]] Freight room_after(const Freight& room, TypeIndex from, TypeIndex to) const {
    return room - types_[from].capacity + types_[to].capacity;
  }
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
  [[nodiscard]] Evaluation evaluate_all_types(const Segment& route) const;
  void add_types(const Instance& instance);

  Legs legs_;
  // Empty unless the instance limits them.
  ExactLegs minutes_;
  ExactLegs distances_;
  std::vector<VehicleType> types_;
  TypeSet all_types_;
  Freight greatest_;  // Of the types' limits.
  std::vector<Freight> freights_;
  std::vector<TypeSet> accepted_;
  std::vector<Timing> timings_;  // By place.
  bool type_matters_;
  bool length_matters_ = false;
  bool counts_points_ = false;
  double per_weight_ = 0;
  double per_point_ = 0;
};

}  // namespace hazroute
