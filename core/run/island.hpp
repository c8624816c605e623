// One population's share of a run. Islands work alone for an epoch, a fixed amount of work; then each takes
// in its neighbour's emigrants. So threads, workers and slices of time cannot change the result.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "memetic/events.hpp"
#include "rules/problem.hpp"
#include "run/run_spec.hpp"

namespace hazroute {

class MemeticLoop;

inline constexpr std::int64_t epoch_work = 500'000;

// The island whose emigrants `island` takes in.
constexpr std::int32_t source_island(std::int32_t island, std::int32_t islands) {
  return (island + islands - 1) % islands;
}

class Island {
 public:
  // `problem` and `listener` (which may be null) must outlive it. Cheap: the work starts with `advance`.
  Island(const Problem& problem, const RunSpec& spec, std::int32_t index, Listener* listener);
  Island(const Island&) = delete;
  Island& operator=(const Island&) = delete;
  ~Island();

  // Takes steps, each a few milliseconds at most, while work() < until; stops early when finished or waiting.
  // Throws InputError if the settings cannot serve the instance.
  void advance(std::int64_t until);

  [[nodiscard]] std::int64_t work() const;
  // Its last generation is done. It no longer waits, and its emigrants stay the same.
  [[nodiscard]] bool finished() const;
  // It is at the end of an epoch and needs `welcome` to go on. Never with one island.
  [[nodiscard]] bool waiting() const;
  [[nodiscard]] std::vector<Plan> emigrants() const;
  void welcome(const std::vector<Plan>& migrants);

  // Null until there is a first plan.
  [[nodiscard]] const BestFound* best() const;
  // Generations completed.
  [[nodiscard]] std::int32_t generation() const;
  // For looking inside a member.
  [[nodiscard]] MemeticLoop& loop() { return *loop_; }

 private:
  const Problem& problem_;
  Parameters parameters_;
  std::unique_ptr<MemeticLoop> loop_;
  bool alone_;
  std::int64_t epoch_end_ = epoch_work;
};

}  // namespace hazroute
