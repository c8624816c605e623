// Decides what counts of a run whose islands advance at different speeds: only what happened below the work
// that all of them have reached. So the result is that of a run limited to this work.
#pragma once

#include <cstdint>
#include <deque>
#include <limits>
#include <optional>
#include <vector>

#include "memetic/events.hpp"

namespace hazroute {

struct ChildCount {
  std::int64_t made = 0;
  std::int64_t rejected = 0;  // By Δ.
};

class Ledger {
 public:
  static constexpr std::int64_t endless = std::numeric_limits<std::int64_t>::max();

  Ledger(std::int32_t islands, std::int64_t work_limit);

  // Where an island stands, and its events since its last report. Of island 0 it keeps all, else new bests.
  void report(std::int32_t island, std::int64_t work, bool finished, std::vector<Event> events);
  // Ends the run at the work reached, or at the first plan if there is none yet.
  void stop();

  // How far the islands are to go; endless until one of them has a plan.
  [[nodiscard]] std::int64_t goal() const;
  // The work that counts.
  [[nodiscard]] std::int64_t work() const;
  // Of equals, the lowest island's.
  [[nodiscard]] const BestFound* best() const { return best_ ? &*best_ : nullptr; }
  // Of island 0.
  [[nodiscard]] ChildCount children() const { return children_; }
  // Island 0's events that have come to count since the previous call.
  std::vector<Event> take_events();

 private:
  struct Account {
    std::int64_t work = 0;
    bool finished = false;
    std::deque<Event> pending{};
  };

  void settle();

  std::vector<Account> accounts_;
  std::int64_t limit_;
  std::int64_t first_plan_ = endless;  // The least work that gives a plan.
  std::optional<BestFound> best_;
  std::int32_t best_island_ = 0;
  std::vector<Event> events_;
  ChildCount children_;
};

}  // namespace hazroute
