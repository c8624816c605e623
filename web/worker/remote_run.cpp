#include "worker/remote_run.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "run/island.hpp"
#include "worker/protocol.hpp"

namespace hazroute::web {

struct RemoteRun::IslandView {
  IslandState state = IslandState::working;
  std::int32_t generation = 0;
  std::vector<Plan> emigrants{};
};

RemoteRun::RemoteRun(WorkerPool& pool, std::shared_ptr<const Instance> instance, RunSpec spec,
                     RunLimits limits, std::int32_t workers)
    : pool_(pool),
      instance_(std::move(instance)),
      spec_(std::move(spec)),
      limits_(limits),
      islands_(spec_.islands),
      ledger_(spec_.islands, work_limit(spec_, limits_)),
      resumed_at_(pool.browser().now()) {
  const std::int32_t count = std::clamp(workers, 1, spec_.islands);
  for (std::int32_t worker = 0; worker < count; ++worker) {
    StartIslands start{*instance_, spec_, {}, work_limit(spec_, limits_)};
    for (std::int32_t island = worker; island < spec_.islands; island += count)
      start.islands.push_back(island);
    workers_.push_back(pool_.borrow(*this));
    pool_.send(workers_.back(), {.what = std::move(start)});
  }
}

RemoteRun::~RemoteRun() { stop(); }

void RemoteRun::set_paused(bool paused) {
  if (ended() || paused == (state_ == RemoteState::paused)) return;
  seconds_before_ = seconds();
  resumed_at_ = pool_.browser().now();
  state_ = paused ? RemoteState::paused : RemoteState::running;
  for (const WorkerId worker : workers_) pool_.send(worker, {.what = SetPaused{paused}});
}

void RemoteRun::stop() {
  if (!ended()) end(RemoteState::stopped);
}

RunProgress RemoteRun::progress() const {
  return {seconds(), ledger_.work(), islands_.front().generation,
          best_ ? std::optional(best_->score) : std::nullopt};
}

std::vector<Event> RemoteRun::take_events() { return ledger_.take_events(); }

void RemoteRun::hear(News news) {
  auto* island = std::get_if<IslandNews>(&news.what);
  if (island == nullptr || island->island < 0 || island->island >= spec_.islands) {
    const auto* failure = std::get_if<TaskFailed>(&news.what);
    return fail(failure != nullptr ? failure->message : DamagedMessage().what());
  }
  islands_[island->island] = {island->state, island->generation, std::move(island->emigrants)};
  ledger_.report(island->island, island->work, island->state == IslandState::finished,
                 std::move(island->events));
  try {
    keep_best();
  } catch (const std::logic_error& fault) {
    return fail(fault.what());
  }
  const bool all_finished = std::all_of(islands_.begin(), islands_.end(), [](const IslandView& view) {
    return view.state == IslandState::finished;
  });
  const bool at_limit =
      ledger_.work() >= ledger_.goal() || (limits_.seconds && seconds() >= *limits_.seconds);
  if (best_ && (all_finished || at_limit)) return end(RemoteState::finished);
  migrate();
}

void RemoteRun::keep_best() {
  const BestFound* found = ledger_.best();
  if (found == nullptr) return;
  if (!best_ || best_->plan != found->plan) best_ = checked_result(*instance_, *found, {.spec = spec_});
  best_->record.work = ledger_.work();
}

void RemoteRun::migrate() {
  if (std::any_of(islands_.begin(), islands_.end(),
                  [](const IslandView& view) { return view.state == IslandState::working; })) {
    return;
  }
  for (std::int32_t island = 0; island < spec_.islands; ++island) {
    if (islands_[island].state != IslandState::waiting) continue;
    islands_[island].state = IslandState::working;
    pool_.send(workers_[island % count_of(workers_)],
               {.what = Migrants{island, islands_[source_island(island, spec_.islands)].emigrants}});
  }
}

void RemoteRun::fail(std::string message) {
  error_ = std::move(message);
  end(RemoteState::failed);
}

void RemoteRun::end(RemoteState state) {
  seconds_before_ = seconds();
  state_ = state;
  for (const WorkerId worker : std::exchange(workers_, {})) pool_.give_back(worker);
}

double RemoteRun::seconds() const {
  return seconds_before_ + (state_ == RemoteState::running ? pool_.browser().now() - resumed_at_ : 0);
}

}  // namespace hazroute::web
