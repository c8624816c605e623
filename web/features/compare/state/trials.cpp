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

}  // namespace

Trials::Trials(WorkerPool& pool, std::int32_t count, std::function<TrialJob(std::int32_t)> job_of)
    : pool_(pool), job_of_(std::move(job_of)), outcomes_(count) {}

void Trials::claim(Outcomes outcomes) {
  cancel();
  outcomes.resize(outcomes_.size());
  outcomes_ = std::move(outcomes);
  claimed_ = true;
}

void Trials::start() {
  if (running_) return;
  if (std::exchange(claimed_, false)) claims_ = std::exchange(outcomes_, Outcomes(outcomes_.size()));
  running_ = true;
  next_ = 0;
  update();
}

void Trials::cancel() {
  jobs_.clear();
  running_ = false;
}

bool Trials::update() {
  if (!running_) return false;
  const std::int32_t before = done();
  for (const auto& [trial, job] : jobs_) {
    if (job->ended()) outcomes_[trial] = job->result().value_or(Outcome{.error = job->error()});
  }
  std::erase_if(jobs_, [](const auto& entry) { return entry.second->ended(); });
  for (; next_ < count_of(outcomes_) && count_of(jobs_) < std::max(1, pool_.browser().cores()); ++next_) {
    if (outcomes_[next_]) continue;
    try {
      jobs_.emplace(next_, std::make_unique<RemoteJob<TrialJob>>(pool_, job_of_(next_)));
    } catch (const InputError& error) {
      outcomes_[next_] = Outcome{.error = error.what()};
    }
  }
  running_ = !jobs_.empty();
  return done() != before;
}

std::int32_t Trials::done() const {
  return count_of(outcomes_) -
         static_cast<std::int32_t>(std::count(outcomes_.begin(), outcomes_.end(), std::nullopt));
}

std::string Trials::status() const {
  const std::string all = drawing::count_words(count_of(outcomes_), "run");
  const std::string some = drawing::number_words(done(), 0) + " of " + all;
  if (running_) return some + ", on " + drawing::count_words(std::max(1, pool_.browser().cores()), "core");
  if (claimed_) return (complete() ? all : some) + " from a link, not checked here";
  return (complete() ? all + " done" : "Stopped after " + some) + claim_words();
}

std::string Trials::claim_words() const {
  std::int32_t compared = 0;
  std::int32_t differing = 0;
  for (std::size_t trial = 0; trial < claims_.size(); ++trial) {
    if (!claims_[trial] || !outcomes_[trial]) continue;
    ++compared;
    if (!same_figures(*claims_[trial], *outcomes_[trial])) ++differing;
  }
  if (compared == 0) return "";
  if (differing == 0) return "; the same figures as in the link";
  return "; " + std::to_string(differing) + (differing == 1 ? " differs" : " differ") + " from the link";
}

}  // namespace hazroute::web
