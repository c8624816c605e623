// Parts of an instance as games to play by hand: their rules, their scores, and how the two presets do.
#pragma once

#include <cstdint>
#include <vector>

#include "check/checker.hpp"
#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute {

// Links store these numbers.
enum class Game : std::uint8_t {
  load = 0,    // One vehicle's items on as little of its length as may be.
  routes = 1,  // The shortest routes.
  floors = 2,  // All items on the fewest floors (section 2.2 of the paper).
};

// Each game has an instance of its own, so that the checker can judge any attempt.
Instance load_instance(const Instance& instance, const Tour& stops, TypeIndex type = 0);
// The first `most` items, each as a customer of its own. Every route costs 1.
Instance floors_instance(const Instance& instance, std::int32_t most);

struct Judgement {
  // Of items; in the game of routes, of customers.
  std::int32_t done = 0;
  std::int32_t total = 0;
  std::vector<Violation> violations{};  // Without what is merely not done yet.
  double score = 0;                     // Lower is better: length used, distance driven, or floors.

  [[nodiscard]] bool solved() const { return done == total && violations.empty(); }
};

// Every index of the plan must exist.
Judgement judge(Game game, const Instance& instance, Plan plan);

// These are pure functions. A plan may be incomplete, or break a rule that the shelf packer does not know.
Plan shelf_attempt(Game game, const Instance& instance);
Plan solver_attempt(Game game, const Instance& instance);

}  // namespace hazroute
