// The messages between the page and a worker. A worker has one task at a time: a share of a run, or a job.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "memetic/events.hpp"
#include "model/instance.hpp"
#include "run/run_spec.hpp"
#include "worker/wire.hpp"

namespace hazroute::web {

// Tells a task's messages from the late ones of the task before it.
using TaskId = std::int32_t;

struct StartIslands {
  Instance instance{};
  RunSpec spec{};
  std::vector<std::int32_t> islands{};  // This worker's share.
  std::int64_t work = 0;                // Where each stops.
};

struct Migrants {
  std::int32_t island = 0;
  std::vector<Plan> plans{};
};

struct SetPaused {
  bool paused = false;
};

struct StartJob {
  std::string kind{};
  Bytes request{};
};

struct DropTask {};

struct Order {
  TaskId task = 0;
  std::variant<DropTask, StartIslands, Migrants, SetPaused, StartJob> what{};
};

enum class IslandState : std::uint8_t { working, waiting, at_limit, finished };

struct IslandNews {
  std::int32_t island = 0;
  IslandState state = IslandState::working;
  std::int64_t work = 0;
  std::int32_t generation = 0;
  std::vector<Event> events{};    // All of island 0's; of the others, BestFound only.
  std::vector<Plan> emigrants{};  // When it is waiting or finished.
};

struct JobProgress {
  double share = 0;  // From 0 to 1.
  Bytes part{};      // May be empty.
};

struct JobDone {
  Bytes result{};
};

struct TaskFailed {
  std::string message{};  // For the user.
};

struct News {
  TaskId task = 0;
  std::variant<TaskFailed, IslandNews, JobProgress, JobDone> what{};
};

Bytes encode(const Order& order);
Bytes encode(const News& news);
// Both throw DamagedMessage.
Order decode_order(ByteView bytes);
News decode_news(ByteView bytes);

}  // namespace hazroute::web
