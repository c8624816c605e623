#include "features/compare/state/trials.hpp"

#include <algorithm>
#include <utility>

#include "drawing/words.hpp"
#include "model/error.hpp"

namespace hazroute::web {
namespace {

bool same_figures(Outcome one, const Outcome& other) {
  one.seconds = other.seconds;
  return one == other || (!one.error.empty() && !other.error.empty());
}

std::int32_t count_ended(const Outcomes& outcomes) {
  return static_cast<std::int32_t>(
      std::count_if(outcomes.begin(), outcomes.end(), [](const auto& one) { return one.has_value(); }));
}

std::int32_t count_failed(const Outcomes& outcomes) {
  return static_cast<std::int32_t>(std::count_if(outcomes.begin(), outcomes.end(),
                                                 [](const auto& one) { return one && !one->error.empty(); }));
}

}  // namespace

Trials::Trials(WorkerPool& pool, std::int32_t count, std::function<TrialJob(std::int32_t)> job_of)
    : pool_(pool), job_of_(std::move(job_of)), own_(count) {}

void Trials::claim(Outcomes outcomes) {
  restore({});
  claims_ = std::move(outcomes);
  claims_.resize(own_.size());
  claimed_ = true;
}

void Trials::restore(Outcomes outcomes) {
  cancel();
  outcomes.resize(own_.size());
  own_ = std::move(outcomes);
  claims_.clear();
  claimed_ = false;
}

void Trials::start() {
  if (std::exchange(running_, true)) return;
  next_ = 0;
  update();
}

void Trials::cancel() {
  jobs_.clear();
  running_ = false;
}

bool Trials::update() {
  if (!running_) return false;
  const std::int32_t before = count_ended(own_);
  for (const auto& [trial, job] : jobs_) {
    if (job->ended()) own_[trial] = job->result().value_or(Outcome{.error = job->error()});
  }
  std::erase_if(jobs_, [](const auto& entry) { return entry.second->ended(); });
  for (; next_ < count_of(own_) && count_of(jobs_) < std::max(1, pool_.browser().cores()); ++next_) {
    if (own_[next_] || (claimed_ && !claims_[next_])) continue;
    try {
      jobs_.emplace(next_, std::make_unique<RemoteJob<TrialJob>>(pool_, job_of_(next_)));
    } catch (const InputError& error) {
      own_[next_] = Outcome{.error = error.what()};
    }
  }
  running_ = !jobs_.empty();
  claimed_ = claimed_ && running_;
  return count_ended(own_) != before;
}

double Trials::progress() const {
  return count_ended(own_) / std::max(1.0, 1.0 * (claimed_ ? count_ended(claims_) : count_of(own_)));
}

bool Trials::complete() const { return count_ended(outcomes()) == count_of(own_); }

std::string Trials::status() const {
  const std::int32_t failed = count_failed(outcomes());
  const std::string all = drawing::count_words(count_of(own_) - failed, "run");
  const std::string some = drawing::number_words(count_ended(outcomes()) - failed, 0) + " of " + all;
  const std::string rest = failed > 0 ? ", " + std::to_string(failed) + " could not be run" : "";
  const std::string cores = ", on " + drawing::count_words(std::max(1, pool_.browser().cores()), "core");
  if (claimed_) {
    const std::int32_t checked = count_ended(own_) - count_failed(own_);
    return (complete() ? all : some) + " from a link" + rest + ", " +
           (checked > 0 || running_ ? std::to_string(checked) : "not") + " checked here" +
           (running_ ? cores : claim_words());
  }
  if (running_) return some + rest + cores;
  return (complete() ? all + " done" : "Stopped after " + some) + rest + claim_words();
}

std::string Trials::claim_words() const {
  std::int32_t compared = 0;
  std::int32_t differing = 0;
  for (std::size_t trial = 0; trial < claims_.size(); ++trial) {
    if (!claims_[trial] || !own_[trial]) continue;
    ++compared;
    if (!same_figures(*claims_[trial], *own_[trial])) ++differing;
  }
  if (compared == 0) return "";
  if (differing == 0) return "; the same figures as in the link";
  return "; " + std::to_string(differing) + (differing == 1 ? " differs" : " differ") + " from the link";
}

}  // namespace hazroute::web
