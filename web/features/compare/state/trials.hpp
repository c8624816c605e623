// Many runs, one on each core at a time, and where their figures came from.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "features/compare/job/trial.hpp"
#include "worker/remote_job.hpp"

namespace hazroute::web {

using Outcomes = std::vector<std::optional<Outcome>>;

class Trials {
 public:
  // `job_of` may throw InputError, which becomes that trial's error. Nothing runs before `start`.
  Trials(WorkerPool& pool, std::int32_t count, std::function<TrialJob(std::int32_t)> job_of);

  // A link holds figures but no plans, so they are only claims until they are run again.
  void claim(Outcomes outcomes);
  [[nodiscard]] bool claimed() const { return claimed_; }

  // Runs those that have no outcome, in order; after `claim`, all of them.
  void start();
  // Ends the workers at once, and keeps what is done.
  void cancel();
  // After every worker message. Returns whether an outcome has arrived.
  bool update();

  [[nodiscard]] const Outcomes& outcomes() const { return outcomes_; }
  [[nodiscard]] std::int32_t done() const;
  [[nodiscard]] bool running() const { return running_; }
  [[nodiscard]] bool complete() const { return done() == count_of(outcomes_); }

  // "12 of 40 runs on 4 cores", and whatever is known about a link's claims.
  [[nodiscard]] std::string status() const;

 private:
  [[nodiscard]] std::string claim_words() const;

  WorkerPool& pool_;
  std::function<TrialJob(std::int32_t)> job_of_;
  Outcomes outcomes_;
  Outcomes claims_;
  std::map<std::int32_t, std::unique_ptr<RemoteJob<TrialJob>>> jobs_;
  std::int32_t next_ = 0;
  bool running_ = false;
  bool claimed_ = false;
};

}  // namespace hazroute::web
