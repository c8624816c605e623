// The plan that ruin and recreate works on. Customers may be unserved, and the changes of an iteration can be
// taken back.
#pragma once

#include <span>
#include <vector>

#include "packing/cache/cached_packer.hpp"
#include "rules/fleet_use.hpp"
#include "rules/problem.hpp"
#include "rules/route_clock.hpp"

namespace hazroute {

// A route, or an empty slot for one.
struct WorkingRoute {
  Tour customers{};
  std::vector<std::int32_t> legs{0};  // Raw costs: the leg to each customer, then the leg home.
  std::int64_t distance = 0;
  std::int64_t cost = 0;  // With its type's prices.
  TypeIndex type = 0;
  TypeSet accepted = TypeSet::any();  // The types that all its customers take.
  RouteClock clock{};                 // Kept up only if time matters.
  LoadSummary load{};
};

class WorkingPlan {
 public:
  static constexpr std::int32_t nowhere = -1;
  // What a route can still take.
  struct Room {
    Freight freight{};
    std::int64_t area = -1;     // Raw; negative for an empty slot.
    std::int64_t overload = 0;  // RouteRules::overload
  };

  // Both must outlive it.
  WorkingPlan(const Problem& problem, CachedPackers packers);

  // The routes' loads must be packed. Customers in no route are unserved. Without `types`, all have the
  // first. The first `closed` routes are not to be changed.
  void assign(std::span<const Tour> tours, std::span<const TypeIndex> types = {}, std::int32_t closed = 0);
  [[nodiscard]] std::vector<Tour> tours() const;
  // Without layouts.
  [[nodiscard]] Plan plan() const;

  [[nodiscard]] std::int64_t cost() const { return cost_; }
  [[nodiscard]] std::int64_t overload() const { return overload_; }
  [[nodiscard]] std::int32_t vehicles() const { return vehicles_; }
  [[nodiscard]] const FleetUse& fleet() const { return fleet_; }
  void tolerate_excess() { fleet_.tolerate_excess(); }
  [[nodiscard]] std::span<const WorkingRoute> routes() const { return routes_; }
  [[nodiscard]] std::span<const Room> rooms() const { return rooms_; }
  // The slots from this one on are open to change. `nowhere` lies before it.
  [[nodiscard]] std::int32_t first_open() const { return first_open_; }
  [[nodiscard]] std::int32_t route_of(CustomerIndex customer) const { return route_of_[customer]; }

  // By type and order of visits. Taking a customer out can break a rule too, where a shortcut is the longer
  // way.
  [[nodiscard]] bool changes_are_allowed() const;

  // Takes out `count` customers from position `first` on, and appends them to `removed`.
  void remove(std::int32_t route, std::int32_t first, std::int32_t count, Tour& removed);
  // The new load must pass the gauge.
  void insert(CustomerIndex customer, std::int32_t route, std::int32_t position);
  // The load must pass the gauge of the new type. An empty slot keeps its type for the route that it gets.
  void set_type(std::int32_t route, TypeIndex type);
  std::int32_t empty_slot();

  // The iteration: all changes since the last `commit` or `roll_back`.
  [[nodiscard]] std::span<const std::int32_t> changed() const { return changed_; }
  [[nodiscard]] bool is_changed(std::int32_t route) const { return saved_at_[route] != nowhere; }
  [[nodiscard]] const WorkingRoute& before(std::int32_t route) const {
    return saved_[saved_at_[route]].route;
  }
  // Whether the route is a part of what it was, so that the old layout serves it.
  [[nodiscard]] bool is_part(std::int32_t route) const {
    return is_changed(route) && saved_[saved_at_[route]].is_part;
  }
  [[nodiscard]] bool stays_part(CustomerIndex customer, std::int32_t route, std::int32_t position) const;
  void commit();
  void roll_back();

 private:
  struct Saved {
    WorkingRoute route;
    Room room;
    bool is_part = true;
  };
  struct Origin {
    std::int32_t route = nowhere;
    std::int32_t position = 0;
  };

  WorkingRoute& change(std::int32_t route);
  void update_overload(Room& room) {
    overload_ -= room.overload;
    room.overload = rules_->overload(room.freight);
    overload_ += room.overload;
  }
  void update_cost(WorkingRoute& route) {
    cost_ -= route.cost;
    route.cost = route.customers.empty() ? 0 : rules_->cost_of(route.type, Cost(route.distance)).raw();
    cost_ += route.cost;
  }
  void summarise_load(std::int32_t route);
  void count_vehicle(const WorkingRoute& route, std::int32_t change);

  const Problem* problem_;
  const RouteRules* rules_;
  CachedPackers packers_;
  bool packs_;  // Whether a floor matters.
  FleetUse fleet_;
  std::vector<WorkingRoute> routes_;
  std::vector<Room> rooms_;
  std::vector<std::int32_t> route_of_;
  std::int64_t cost_ = 0;
  std::int64_t overload_ = 0;
  std::int32_t vehicles_ = 0;
  std::int32_t first_open_ = 0;

  std::vector<std::int32_t> changed_;
  std::vector<std::int32_t> saved_at_;  // By route: its index in `saved_` and `changed_`.
  std::vector<Saved> saved_;            // Never shrinks, so an iteration allocates nothing.
  std::vector<Origin> origins_;         // By customer, for those of the changed routes.
  std::int64_t saved_cost_ = 0;
  std::int64_t saved_overload_ = 0;
};

}  // namespace hazroute
