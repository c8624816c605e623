// What the parts write down about one member while somebody looks inside it. Writing never changes a run: it
// charges no work, draws no random number and asks the packer nothing.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "model/plan.hpp"
#include "rules/refusal.hpp"

namespace hazroute {

enum class MergeOutcome : std::uint8_t { merged, refused, unpacked };

// Clarke and Wright try to join two routes at these ends.
struct MergeTrace {
  CustomerIndex from = 0;
  CustomerIndex to = 0;
  Cost saving{};
  MergeOutcome outcome{};
  RouteRefusal refusal{};  // Why the rules refused it.
};

// OX keeps the places `first` to `last`, both included, of the first parent.
struct SliceTrace {
  std::int32_t first = 0;
  std::int32_t last = 0;
};

// An arc of Split's graph: one route for the places `from` to `to` − 1 of the giant tour.
struct ArcTrace {
  std::int32_t from = 0;
  std::int32_t to = 0;
  Cost cost{};
  bool shortens = false;  // It gives the shortest way to `to` so far.
};

struct SplitTrace {
  Tour giant_tour{};
  std::vector<ArcTrace> arcs{};  // In the order of trial.
  std::vector<Tour> routes{};    // Along the shortest path.
};

// A customer of a route that failed to pack finds another.
struct ReassignmentTrace {
  CustomerIndex customer = 0;
  std::vector<RouteRefusal> refusals{};  // One for each route in which the rules refused it.
  std::int32_t no_room = 0;              // How many others would not pack.
  std::int32_t route = 0;                // Among the routes that packed, followed by the new ones.
};

enum class MoveKind : std::uint8_t { relocate, exchange, two_opt };

// A move that gains. Unless it is refused, its tours replace these routes, and an empty route then goes.
struct MoveTrace {
  MoveKind kind{};
  CustomerIndex customer = 0;
  CustomerIndex other = 0;  // Its partner; for relocate, the place that it will follow (perhaps the depot).
  Cost gain{};
  std::int32_t source_route = 0;
  std::int32_t target_route = 0;
  Tour source{};
  Tour target{};                           // Unused when both routes are one.
  std::optional<std::int32_t> unpacked{};  // The route that the packer refused.
};

enum class RuinOutcome : std::uint8_t { too_long, unpacked, accepted, best };

// One iteration of ruin and recreate. Customers in no route are unserved.
struct RuinTrace {
  std::int64_t iteration = 0;  // From 0, within this member.
  std::vector<Tour> before{};
  Tour removed{};
  std::vector<Tour> after{};
  Cost allowance{};  // How much longer than `before` annealing lets `after` be.
  RuinOutcome outcome{};
};

struct Trace {
  bool on = false;

  std::vector<MergeTrace> merges{};
  std::optional<SliceTrace> slice{};
  std::optional<SplitTrace> split{};
  std::vector<std::int32_t> unpacked_routes{};  // Indices into split->routes.
  std::vector<ReassignmentTrace> reassignments{};
  std::optional<Plan> unimproved{};  // What the improvement step began with, if there was one.
  std::vector<MoveTrace> moves{};
  std::vector<RuinTrace> ruins{};  // A selection: there are thousands of iterations.
  std::int64_t ruin_iterations = 0;
};

}  // namespace hazroute
