// The plan that ruin and recreate works on. Customers may be unserved, and a round of changes can be taken
// back.
#pragma once

#include <span>
#include <vector>

#include "packing/cache/cached_packer.hpp"
#include "rules/problem.hpp"

namespace hazroute {

// A route, or an empty slot for one.
struct Trip {
  Tour customers{};
  std::vector<std::int32_t> legs{0};  // Raw costs: the leg to each customer, then the leg home.
  std::int64_t cost = 0;
  LoadSummary load{};
};

class Draft {
 public:
  static constexpr std::int32_t nowhere = -1;
  // What a trip can still take, in raw units. Negative for an empty slot.
  struct Room {
    std::int64_t weight = -1;
    std::int64_t area = -1;
  };

  // Both must outlive it.
  Draft(const Problem& problem, const CachedPacker& packer);

  // The routes' loads must be packed. Customers in no route are unserved.
  void assign(std::span<const Tour> routes);
  [[nodiscard]] std::vector<Tour> routes() const;

  [[nodiscard]] std::int64_t cost() const { return cost_; }
  [[nodiscard]] std::int32_t vehicles() const { return vehicles_; }
  [[nodiscard]] std::span<const Trip> trips() const { return trips_; }
  [[nodiscard]] std::span<const Room> rooms() const { return rooms_; }
  [[nodiscard]] std::int32_t trip_of(CustomerIndex customer) const { return trip_of_[customer]; }

  // Takes out `count` customers from place `first` on, and appends them to `removed`.
  void remove(std::int32_t trip, std::int32_t first, std::int32_t count, Tour& removed);
  // The new load must pass the gauge.
  void insert(CustomerIndex customer, std::int32_t trip, std::int32_t place);
  std::int32_t empty_slot();

  // The round: all changes since the last `commit` or `roll_back`.
  [[nodiscard]] std::span<const std::int32_t> changed() const { return changed_; }
  [[nodiscard]] bool is_changed(std::int32_t trip) const { return saved_at_[trip] != nowhere; }
  [[nodiscard]] const Trip& before(std::int32_t trip) const { return saved_[saved_at_[trip]].trip; }
  // Whether the trip is a part of what it was, so that the old layout serves it.
  [[nodiscard]] bool is_part(std::int32_t trip) const {
    return is_changed(trip) && saved_[saved_at_[trip]].is_part;
  }
  [[nodiscard]] bool stays_part(CustomerIndex customer, std::int32_t trip, std::int32_t place) const;
  void commit();
  void roll_back();

 private:
  struct Saved {
    Trip trip;
    Room room;
    bool is_part = true;
  };
  struct Origin {
    std::int32_t trip = nowhere;
    std::int32_t place = 0;
  };

  Trip& change(std::int32_t trip);

  const Problem* problem_;
  const LoadGauge* gauge_;  // Null when the floor does not matter.
  bool keeps_parts_;
  std::vector<Trip> trips_;
  std::vector<Room> rooms_;
  std::vector<std::int32_t> trip_of_;
  std::int64_t cost_ = 0;
  std::int32_t vehicles_ = 0;

  std::vector<std::int32_t> changed_;
  std::vector<std::int32_t> saved_at_;  // By trip: its index in `saved_` and `changed_`.
  std::vector<Saved> saved_;            // Never shrinks, so a round allocates nothing.
  std::vector<Origin> origins_;         // By customer, for those of the changed trips.
  std::int64_t saved_cost_ = 0;
  std::int32_t saved_vehicles_ = 0;
};

}  // namespace hazroute
