#include "features/compare/state/run_pair.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "features/compare/state/run_words.hpp"
#include "features/links/state/shared_result.hpp"

namespace hazroute::web {
namespace {

constexpr std::size_t most_started = 8;
constexpr TimelineBudget budget{.bytes = std::int64_t{8} << 20};
constexpr double playing_seconds = 8;
// On an even scale, the shorter run would be squeezed into a corner.
constexpr double uneven_lengths = 4;

double work_of(const Run& run) { return run.best() ? static_cast<double>(run.best()->record.work) : 0; }

}  // namespace

std::vector<std::shared_ptr<Run>> RunPair::runs() const {
  std::vector<std::shared_ptr<Run>> all;
  const auto add = [&all](const std::shared_ptr<Run>& one) {
    if (one && std::find(all.begin(), all.end(), one) == all.end()) all.push_back(one);
  };
  for (const auto& one : viewer_.kept_runs()) add(one);
  add(viewer_.run());
  for (const auto& one : started_) add(one);
  for (const Side& side : sides_) add(side.run);
  return all;
}

void RunPair::take_up_screen() {
  if (viewer_.instance().customers.empty()) return;
  std::shared_ptr<Run> now = viewer_.run();
  const bool there = now && (now == run(0) || now == run(1) || now == taken_up_.lock());
  const bool same_instance = !now && whole() && run(0)->instance() == viewer_.instance();
  if (there) taken_up_ = now;
  if (there || same_instance || (waiting_ && !now)) return;
  if (!now) {
    start(0, viewer_.subject(), viewer_.setup());
    now = run(0);
  }
  taken_up_ = now;
  seek(1);
  const std::vector<std::shared_ptr<Run>> all = runs();
  const auto earlier = std::find_if(all.rbegin(), all.rend(), [&now](const std::shared_ptr<Run>& one) {
    return one->subject().lineage == now->subject().lineage && one->best() &&
           !differences(*one, *now).empty();
  });
  if (earlier != all.rend()) {
    choose(0, *earlier);
    choose(1, now);
  } else {
    choose(0, now);
    start(1, now->subject(), counterparts_of(*now).front().setup);
  }
}

void RunPair::choose(std::int32_t side, std::shared_ptr<Run> run) {
  waiting_.reset();
  if (run) run->solver().set_paused(false);
  if (run && run == this->run(1 - side)) {
    std::swap(sides_[0], sides_[1]);
  } else {
    sides_[side] = {std::move(run)};
  }
  for (const auto& one : started_) {
    if (one != this->run(0) && one != this->run(1) && one != viewer_.run()) one->solver().stop();
  }
}

void RunPair::start(std::int32_t side, const Subject& subject, RunSetup setup) {
  started_.push_back(std::make_shared<Run>(viewer_.pool(), subject, std::move(setup), budget));
  choose(side, started_.back());
  if (started_.size() > most_started) {
    started_.erase(std::find_if(started_.begin(), started_.end(),
                                [this](const auto& one) { return one != run(0) && one != run(1); }));
  }
}

bool RunPair::can_forget(std::int32_t side) const {
  return whole() && run(side) != viewer_.run() && runs().size() > 2;
}

void RunPair::forget(std::int32_t side) {
  if (!can_forget(side)) return;
  const std::shared_ptr<Run> gone = std::exchange(sides_[side], {}).run;
  viewer_.forget_run(*gone);
  std::erase(started_, gone);
  std::vector<std::shared_ptr<Run>> others = runs();
  std::erase(others, run(1 - side));
  choose(side, others.back());
}

void RunPair::open_shared(std::array<SharedRun, 2> shared, double position) {
  choose(0, nullptr);
  choose(1, nullptr);
  taken_up_ = viewer_.run();
  seek(position);
  const bool small = std::all_of(shared.begin(), shared.end(), [](const SharedRun& one) {
    return one.record.work * one.record.spec.islands <= most_unasked_work &&
           count_of(one.subject.instance->customers) <= most_unasked_customers;
  });
  waiting_ = std::move(shared);
  if (small) replay();
}

void RunPair::replay() {
  if (!waiting_) return;
  const std::array<SharedRun, 2> shared = *std::exchange(waiting_, std::nullopt);
  for (std::int32_t side = 0; const SharedRun& one : shared) {
    start(side, one.subject, {one.record.spec, {.work = one.record.work}});
    sides_[side++].promised = one.best;
  }
}

std::optional<std::array<SharedRun, 2>> RunPair::shared() const {
  if (!whole() || !run(0)->best() || !run(1)->best()) return waiting_;
  const auto of = [](const Run& one) {
    return SharedRun{one.subject(), one.best()->record, one.best()->plan};
  };
  return std::array{of(*run(0)), of(*run(1))};
}

void RunPair::update() {
  for (const auto& one : started_) one->update();
  for (Side& side : sides_) {
    if (!side.promised || side.run->solver().state() != RemoteState::finished) continue;
    if (*std::exchange(side.promised, std::nullopt) == side.run->best()->plan) continue;
    viewer_.notices().error("The replay differs from the shared run",
                            "This solver takes another path than the one that made the link. The curves and "
                            "maps are this solver's own.");
  }
}

TimeScale RunPair::scale() const {
  if (!whole()) return {};
  const double shorter = std::min(work_of(*run(0)), work_of(*run(1)));
  const double longer = std::max({work_of(*run(0)), work_of(*run(1)), 1.0});
  if (shorter < 1 || longer < uneven_lengths * shorter) return {0, longer};
  double first = shorter / 2;
  for (const Side& side : sides_) {
    const std::span<const Moment> moments = side.run->timeline().moments();
    if (!moments.empty()) first = std::min(first, static_cast<double>(moments.front().work));
  }
  return {std::max(first, 1.0), longer, true};
}

void RunPair::seek(double position) {
  playback_.seek(static_cast<std::int32_t>(std::lround(std::clamp(position, 0.0, 1.0) * pair_positions)));
}

void RunPair::toggle_play() {
  if (playing()) return playback_.pause();
  if (position() == 1) seek(0);
  playback_.play(pair_positions);
}

void RunPair::advance(double seconds) {
  playback_.advance(seconds, pair_positions, [](std::int32_t position) {
    return Playback::Step{position + 1, playing_seconds / pair_positions};
  });
}

BestSoFar RunPair::best_so_far(std::int32_t side) {
  if (!run(side) || !run(side)->best_plan()) return {};
  const Run& shown = *run(side);
  const double work = scale().time_at(position());
  const std::span<const Moment> moments = shown.timeline().moments();
  const auto past = std::partition_point(moments.begin(), moments.end(), [work](const Moment& one) {
    return static_cast<double>(one.work) <= work;
  });
  const std::int32_t generation = past == moments.begin() ? 0 : (past - 1)->generation;
  if (work >= work_of(shown)) return {shown.best_plan(), shown.best()->score, generation, shown.ended()};
  if (past == moments.begin() || !(past - 1)->best) return {};
  const Member& best = *(past - 1)->best;
  if (sides_[side].checked != best.plan) {
    checked_result(shown.instance(), {best.id, best.score, *best.plan}, {});
    sides_[side].checked = best.plan;
  }
  return {best.plan, best.score, generation};
}

}  // namespace hazroute::web
