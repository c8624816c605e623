// What the memetic loop tells a listener. These events suffice to draw any moment of a run again.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

#include "model/fitness.hpp"
#include "routing/descent.hpp"

namespace hazroute {

// Counts an island's first members, children and migrants from 0, whether or not they enter.
using MemberId = std::int32_t;

struct Score {
  Fitness fitness{};
  double cost = 0;  // plan_cost
  std::int32_t vehicles = 0;
  bool operator==(const Score&) const = default;
};

// Clarke and Wright start from one trip per customer. This joins the route that `from` ends to the route that
// `to` begins, turning either round if need be (routing/savings.hpp: join_routes).
struct RoutesMerged {
  CustomerIndex from = 0;
  CustomerIndex to = 0;
  double distance = 0;  // Of all routes after the merge.
  bool operator==(const RoutesMerged&) const = default;
};

// A first member takes the next free slot, or a migrant replaces the member in `slot`.
struct MemberJoined {
  MemberId id = 0;
  std::int32_t slot = 0;
  bool migrant = false;
  Score score{};
  Plan plan{};
  std::vector<std::int32_t> broken_pairs{};  // To the member in each slot, before it joined.
  Descent descent{};
  bool operator==(const MemberJoined&) const = default;
};

struct Tournament {
  MemberId winner = 0;
  MemberId loser = 0;
  bool operator==(const Tournament&) const = default;
};

struct ChildJudged {
  MemberId id = 0;
  std::int32_t generation = 1;  // From 1.
  std::int32_t number = 0;      // Within its generation, from 0.
  std::array<Tournament, 2> parents{};
  Score score{};
  Plan plan{};
  std::vector<std::int32_t> broken_pairs{};  // To the member in each slot, before any replacement.
  std::int32_t delta = 0;                    // The Δ that it was tested against.
  std::int32_t next_delta = 0;
  std::optional<std::int32_t> replaced_slot{};  // Absent: rejected.
  Descent descent{};
  bool operator==(const ChildJudged&) const = default;
};

// The island's best plan so far. It comes before the event of the member or child that it belongs to, and may
// come several times while that one is being improved. Its loads are balanced, unless shelves packed them.
struct BestFound {
  MemberId id = 0;
  Score score{};
  Plan plan{};
  bool operator==(const BestFound&) const = default;
};

struct Event {
  // The work done when the step that caused it began: a run of any more work than this holds the event.
  std::int64_t work = 0;
  std::variant<RoutesMerged, MemberJoined, ChildJudged, BestFound> what{};
  bool operator==(const Event&) const = default;
};

class Listener {
 public:
  Listener() = default;
  Listener(const Listener&) = delete;
  Listener& operator=(const Listener&) = delete;
  virtual ~Listener() = default;

  virtual void on_event(Event event) = 0;
};

}  // namespace hazroute
