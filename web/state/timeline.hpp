// The recorded history of a run's first island: its merges, then a picture of the population after each
// member and child. A long run keeps ever fewer of those pictures, so that its memory stays level.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "memetic/events.hpp"

namespace hazroute::web {

// A first member, a migrant or a child, whether or not it entered.
struct Member {
  MemberId id = 0;
  Score score{};
  std::shared_ptr<const Plan> plan{};
  std::vector<std::int32_t> broken_pairs{};  // To the member in each slot when it arrived.
  Descent descent{};
};
using SharedMember = std::shared_ptr<const Member>;

// By slot.
using Members = std::vector<SharedMember>;
std::int32_t broken_pairs_between(const Members& members, std::int32_t slot, std::int32_t other_slot);

enum class Arrival : std::uint8_t { first_member, migrant, child };

// The island just after one arrival.
struct Moment {
  std::int32_t number = 0;  // How many merges, members and children have happened, this one included.
  std::int64_t work = 0;    // Event::work
  Arrival arrival = Arrival::first_member;
  SharedMember newcomer{};
  std::optional<std::int32_t> slot{};  // Where it entered. Absent: rejected.
  SharedMember replaced{};
  std::optional<std::int32_t> nearest{};  // Broken pairs to the nearest member, before it entered.

  std::int32_t generation = 0;  // From 1; 0 before the first child.
  std::int32_t child = 0;       // Within its generation, from 0.
  std::int32_t children = 0;    // In all, so far.
  std::array<Tournament, 2> parents{};
  std::int32_t delta = 0;  // What a child was tested against.
  std::int32_t next_delta = 0;

  std::shared_ptr<const Members> members{};
  SharedMember best{};  // So far; it need not be a member.
  bool new_best = false;
  double mean_cost = 0;
  double worst_cost = 0;
  std::int32_t least_pairs = 0;  // Over all pairs of members.
  double mean_pairs = 0;
};

struct TimelineBudget {
  std::int32_t moments = 4000;
  std::int64_t bytes = std::int64_t{48} << 20;
  // The moments nearest to this number are never thinned out.
  std::optional<std::int32_t> detail_around{};
};

class Timeline {
 public:
  explicit Timeline(TimelineBudget budget = {}) : budget_(budget) {}

  void record(Event event);

  // Positions run from 0 (nothing has happened) to end(). The merges come first.
  [[nodiscard]] std::int32_t end() const { return end_; }
  [[nodiscard]] std::span<const RoutesMerged> merges() const { return merges_; }
  // Those that are kept, in order. Recording invalidates it, and pointers into it.
  [[nodiscard]] std::span<const Moment> moments() const { return moments_; }
  [[nodiscard]] std::span<const Moment> moments_until(std::int32_t position) const;
  // The last kept moment at or before `position`; null among the merges.
  [[nodiscard]] const Moment* at(std::int32_t position) const;
  // The neighbouring positions that are kept, within 0 to end().
  [[nodiscard]] std::int32_t after(std::int32_t position) const;
  [[nodiscard]] std::int32_t before(std::int32_t position) const;
  // Null if no kept moment at or before `position` holds it.
  [[nodiscard]] SharedMember find(MemberId id, std::int32_t position) const;

  // One moment in this many is kept, besides new bests.
  [[nodiscard]] std::int32_t stride() const { return stride_; }
  [[nodiscard]] std::int64_t bytes() const { return bytes_; }

 private:
  Moment next_moment(std::int64_t work, Member newcomer);
  void admit(Moment& moment, std::int32_t slot);
  void keep(Moment moment);
  [[nodiscard]] bool worth_keeping(const Moment& moment) const;
  void thin();

  TimelineBudget budget_;
  std::vector<RoutesMerged> merges_;
  std::vector<Moment> moments_;
  SharedMember best_;
  std::map<std::int32_t, std::int32_t> pair_counts_;  // How many pairs of members are at each distance.
  std::int32_t end_ = 0;
  std::int32_t stride_ = 1;
  bool keeps_bests_ = true;
  std::int64_t bytes_ = 0;
};

}  // namespace hazroute::web
