#include "run/solve.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <future>
#include <mutex>
#include <stdexcept>
#include <system_error>
#include <utility>

#include "check/checker.hpp"
#include "model/error.hpp"
#include "run/archipelago.hpp"

namespace hazroute {
namespace {

// The work between two looks at the clock.
constexpr std::int64_t slice_work = 4000;

#ifdef __EMSCRIPTEN__
constexpr bool has_threads = false;  // The islands take turns.
#else
constexpr bool has_threads = true;
#endif

class Mailbox final : public Listener {
 public:
  void on_event(Event event) override { events_.push_back(std::move(event)); }
  std::vector<Event> take() { return std::exchange(events_, {}); }

 private:
  std::vector<Event> events_;
};

class ThreadedRun {
 public:
  ThreadedRun(const Problem& problem, const RunSpec& spec, const RunOptions& options)
      : options_(options),
        threads_(has_threads ? std::clamp(options.threads, 1, spec.islands) : 1),
        mailboxes_(spec.islands),
        ledger_(spec.islands, work_limit(spec, options.limits)) {
    for (std::int32_t index = 0; index < spec.islands; ++index) {
      islands_.push_back(std::make_unique<Island>(problem, spec, index, &mailboxes_[index]));
    }
  }

  const Ledger& run() {
    do {
      run_epoch();
    } while (ledger_.work() < ledger_.goal() && migrate(islands_));
    return ledger_;
  }

 private:
  void run_epoch() {
    std::vector<std::future<void>> others;
    for (std::int32_t thread = 1; thread < threads_; ++thread) {
      try {
        others.push_back(std::async(std::launch::async, [this, thread] { run_share(thread); }));
      } catch (const std::system_error&) {
        failed_ = true;
        throw InputError("threads",
                         "there is not enough memory to start " + std::to_string(threads_) + " of them",
                         "Use fewer.");
      }
    }
    run_share(0);
    for (std::future<void>& other : others) {
      while (other.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready) look_up();
      other.get();
    }
    look_up();
  }

  // Gives each island of this thread a slice in turn, until none can go on.
  void run_share(std::int32_t thread) try {
    for (bool busy = true; busy;) {
      busy = false;
      for (std::int32_t index = thread; index < count_of(islands_) && !failed_; index += threads_) {
        if (!run_slice(index)) continue;
        busy = true;
        if (thread == 0) look_up();
      }
    }
  } catch (...) {
    failed_ = true;
    throw;
  }

  bool run_slice(std::int32_t index) {
    Island& island = *islands_[index];
    std::unique_lock lock(mutex_);
    const std::int64_t until = std::min(ledger_.goal(), island.work() + slice_work);
    lock.unlock();
    if (island.work() >= until || island.finished() || island.waiting()) return false;
    island.advance(until);
    lock.lock();
    ledger_.report(index, island.work(), island.finished(), mailboxes_[index].take());
    return true;
  }

  // On the calling thread, which also runs island 0: tells the caller the news, and heeds it and the clock.
  void look_up() {
    std::unique_lock lock(mutex_);
    RunProgress progress{std::chrono::duration<double>(std::chrono::steady_clock::now() - began_).count(),
                         ledger_.work(), islands_[0]->generation()};
    if (ledger_.best() != nullptr) progress.best = ledger_.best()->score;
    std::vector<Event> events = ledger_.take_events();
    lock.unlock();

    if (options_.listener != nullptr) {
      for (Event& event : events) options_.listener->on_event(std::move(event));
    }
    const bool wanted = !options_.keep_going || options_.keep_going(progress);
    if (wanted && !(options_.limits.seconds && progress.seconds >= *options_.limits.seconds)) return;
    lock.lock();
    ledger_.stop();
  }

  const RunOptions& options_;
  std::int32_t threads_;
  std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
  std::vector<Mailbox> mailboxes_;
  Archipelago islands_;
  std::mutex mutex_;  // Guards the ledger.
  Ledger ledger_;
  std::atomic<bool> failed_ = false;
};

}  // namespace

std::int64_t work_limit(const RunSpec& spec, const RunLimits& limits) {
  const bool has_end = limits.seconds || spec.settings.parameters.generations > 0;
  return limits.work.value_or(has_end ? Ledger::endless : default_work);
}

RunResult checked_result(const Instance& instance, const BestFound& best, RunRecord record) {
  for (const Violation& violation : check_plan(instance, best.plan)) {
    if (violation.kind == ViolationKind::too_many_vehicles) continue;
    throw std::logic_error("The solver's plan failed the check: " + violation.message);
  }
  return {best.plan, best.score, best.score.fitness.excess_vehicles == 0, std::move(record)};
}

RunResult solve(const Problem& problem, const RunSpec& spec, const RunOptions& options) {
  ThreadedRun run(problem, spec, options);
  const Ledger& ledger = run.run();
  RunRecord record;
  record.spec = spec;
  record.work = ledger.work();
  RunResult result = checked_result(problem.instance(), *ledger.best(), std::move(record));
  result.children = ledger.children();
  return result;
}

}  // namespace hazroute
