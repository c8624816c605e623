// A run that workers compute, as the page holds it. It gives the same plan as run/solve.hpp.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "memetic/events.hpp"
#include "run/ledger.hpp"
#include "run/solve.hpp"
#include "worker/worker_pool.hpp"

namespace hazroute::web {

enum class RemoteState : std::uint8_t { running, paused, finished, stopped, failed };

class RemoteRun final : public WorkerClient {
 public:
  // Starts at once, on `workers` workers but no more than spec.islands. Destroying it frees them.
  RemoteRun(WorkerPool& pool, std::shared_ptr<const Instance> instance, RunSpec spec, RunLimits limits,
            std::int32_t workers = 1);
  ~RemoteRun() override;

  // Paused time does not count towards the limit.
  void set_paused(bool paused);
  // Takes effect at once, and `best` stays.
  void stop();

  [[nodiscard]] RemoteState state() const { return state_; }
  [[nodiscard]] bool ended() const { return state_ >= RemoteState::finished; }
  // Why it failed, for the user: the instance cannot be solved, or a worker died.
  [[nodiscard]] const std::string& error() const { return error_; }
  [[nodiscard]] RunProgress progress() const;

  // The best plan of all islands, passed by the checker. At any moment, its record repeats it.
  [[nodiscard]] const std::optional<RunResult>& best() const { return best_; }
  // Island 0's events since the previous call, in order, up to the work that `best` records.
  std::vector<Event> take_events();

 private:
  struct IslandView;

  void hear(News news) override;
  void keep_best();
  void migrate();
  void fail(std::string message);
  void end(RemoteState state);
  [[nodiscard]] double seconds() const;

  WorkerPool& pool_;
  std::shared_ptr<const Instance> instance_;
  RunSpec spec_;
  RunLimits limits_;
  std::vector<WorkerId> workers_;
  std::vector<IslandView> islands_;
  Ledger ledger_;
  RemoteState state_ = RemoteState::running;
  std::string error_;
  std::optional<RunResult> best_;
  double seconds_before_ = 0;  // Of running, up to the last pause.
  double resumed_at_ = 0;
};

}  // namespace hazroute::web
