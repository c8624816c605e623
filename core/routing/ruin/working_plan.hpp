// The plan that ruin and recreate works on. Customers may be unserved, and the changes of an iteration can be
// taken back.
#pragma once

#include <span>
#include <vector>

#include "packing/cache/cached_packer.hpp"
#include "rules/problem.hpp"
#include "rules/route_segments.hpp"

namespace hazroute {

// A route, or an empty slot for one.
struct WorkingRoute {
  Tour customers{};
  std::vector<std::int32_t> legs{0};  // Raw costs: the leg to each customer, then the leg home.
  std::int64_t cost = 0;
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
  WorkingPlan(const Problem& problem, const CachedPacker& packer);

  // The routes' loads must be packed. Customers in no route are unserved.
  void assign(std::span<const Tour> tours);
  [[nodiscard]] std::vector<Tour> tours() const;

  [[nodiscard]] std::int64_t cost() const { return cost_; }
  [[nodiscard]] std::int64_t overload() const { return overload_; }
  [[nodiscard]] std::int32_t vehicles() const { return vehicles_; }
  [[nodiscard]] std::span<const WorkingRoute> routes() const { return routes_; }
  [[nodiscard]] std::span<const Room> rooms() const { return rooms_; }
  [[nodiscard]] std::int32_t route_of(CustomerIndex customer) const { return route_of_[customer]; }

  // These two are for rules on the order of visits; without such rules they must not be called.
  [[nodiscard]] bool allows(CustomerIndex customer, std::int32_t route, std::int32_t position) const;
  // Taking a customer out can break such a rule too, where a shortcut is the longer way.
  [[nodiscard]] bool changes_are_allowed() const;

  // Takes out `count` customers from position `first` on, and appends them to `removed`.
  void remove(std::int32_t route, std::int32_t first, std::int32_t count, Tour& removed);
  // The new load must pass the gauge.
  void insert(CustomerIndex customer, std::int32_t route, std::int32_t position);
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
  void update_segments(std::int32_t route) {
    if (rules_->order_matters()) segments_[route].assign(*rules_, routes_[route].customers);
  }

  const Problem* problem_;
  const RouteRules* rules_;
  const LoadGauge* gauge_;  // Null when the floor does not matter.
  bool keeps_parts_;
  std::vector<WorkingRoute> routes_;
  std::vector<Room> rooms_;
  std::vector<RouteSegments> segments_;  // Kept up only if the rules mind the order of visits.
  std::vector<std::int32_t> route_of_;
  std::int64_t cost_ = 0;
  std::int64_t overload_ = 0;
  std::int32_t vehicles_ = 0;

  std::vector<std::int32_t> changed_;
  std::vector<std::int32_t> saved_at_;  // By route: its index in `saved_` and `changed_`.
  std::vector<Saved> saved_;            // Never shrinks, so an iteration allocates nothing.
  std::vector<Origin> origins_;         // By customer, for those of the changed routes.
  std::int64_t saved_cost_ = 0;
  std::int64_t saved_overload_ = 0;
  std::int32_t saved_vehicles_ = 0;
};

}  // namespace hazroute
