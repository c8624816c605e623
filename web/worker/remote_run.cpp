#include "worker/remote_run.hpp"

#include <algorithm>
#include <deque>
#include <limits>
#include <utility>

#include "check/checker.hpp"
#include "run/island.hpp"
#include "worker/protocol.hpp"

namespace hazroute::web {
namespace {

constexpr std::int64_t endless = std::numeric_limits<std::int64_t>::max();

std::int64_t work_limit_of(const RunSpec& spec, const RunLimits& limits) {
  if (limits.work) return *limits.work;
  return limits.seconds || spec.settings.parameters.generations > 0 ? endless : default_work;
}

}  // namespace

struct RemoteRun::IslandView {
  IslandState state = IslandState::working;
  std::int64_t work = 0;
  std::int32_t generation = 0;
  std::vector<Plan> emigrants{};
  std::deque<Event> ahead{};  // Events beyond the work that all islands have done.
  std::optional<BestFound> best{};
};

RemoteRun::RemoteRun(WorkerPool& pool, std::shared_ptr<const Instance> instance, RunSpec spec,
                     RunLimits limits, std::int32_t workers)
    : pool_(pool),
      instance_(std::move(instance)),
      spec_(std::move(spec)),
      limits_(limits),
      islands_(spec_.islands),
      resumed_at_(pool.browser().now()) {
  const std::int32_t count = std::clamp(workers, 1, spec_.islands);
  for (std::int32_t worker = 0; worker < count; ++worker) {
    StartIslands start{*instance_, spec_, {}, work_limit_of(spec_, limits_)};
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
  return {seconds(), settled_, islands_.front().generation,
          best_ ? std::optional(best_->score) : std::nullopt};
}

std::vector<Event> RemoteRun::take_events() { return std::exchange(events_, {}); }

void RemoteRun::hear(News news) {
  auto* island = std::get_if<IslandNews>(&news.what);
  if (island == nullptr || island->island < 0 || island->island >= spec_.islands) {
    const auto* failure = std::get_if<TaskFailed>(&news.what);
    return fail(failure != nullptr ? failure->message : DamagedMessage().what());
  }
  take_in(std::move(*island));
  settle();
  if (ended()) return;
  const bool all_finished = std::all_of(islands_.begin(), islands_.end(), [](const IslandView& view) {
    return view.state == IslandState::finished;
  });
  const bool at_limit =
      settled_ >= work_limit_of(spec_, limits_) || (limits_.seconds && seconds() >= *limits_.seconds);
  if (best_ && (all_finished || at_limit)) return end(RemoteState::finished);
  migrate();
}

void RemoteRun::take_in(IslandNews news) {
  IslandView& view = islands_[news.island];
  view.state = news.state;
  view.work = news.work;
  view.generation = news.generation;
  view.emigrants = std::move(news.emigrants);
  for (Event& event : news.events) {
    if (std::holds_alternative<BestFound>(event.what)) first_plan_at_ = std::min(first_plan_at_, event.work);
    view.ahead.push_back(std::move(event));
  }
}

// The work that every island has done, so that a run limited to it has heard exactly the same events.
std::int64_t RemoteRun::common_work() const {
  std::int64_t least = endless;
  std::int64_t most = 0;
  for (const IslandView& view : islands_) {
    if (view.state != IslandState::finished) least = std::min(least, view.work);
    most = std::max(most, view.work);
  }
  const std::int64_t done = least == endless ? most + 1 : least;
  // A run goes on past its limit until it has one plan.
  return first_plan_at_ == endless
             ? done
             : std::min(done, std::max(work_limit_of(spec_, limits_), first_plan_at_ + 1));
}

void RemoteRun::settle() {
  settled_ = common_work();
  const BestFound* leader = nullptr;
  for (IslandView& view : islands_) {
    for (; !view.ahead.empty() && view.ahead.front().work < settled_; view.ahead.pop_front()) {
      if (const auto* found = std::get_if<BestFound>(&view.ahead.front().what)) view.best = *found;
      if (&view == islands_.data()) events_.push_back(std::move(view.ahead.front()));
    }
    if (view.best && (leader == nullptr || view.best->score.fitness < leader->score.fitness))
      leader = &*view.best;
  }
  if (leader != nullptr && (!best_ || best_->plan != leader->plan)) keep(*leader);
  if (best_ && !ended()) best_->record.work = settled_;
}

void RemoteRun::keep(const BestFound& found) {
  const std::vector<Violation> violations = check_plan(*instance_, found.plan);
  for (const Violation& violation : violations) {
    if (violation.kind != ViolationKind::too_many_vehicles) {
      return fail("The solver made a plan that the checker refused. Please report this fault: " +
                  violation.message);
    }
  }
  best_ = RunResult{found.plan, found.score, violations.empty(), {.spec = spec_}};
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
