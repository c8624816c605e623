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

  // A link holds figures but no plans, so they are only claims. They stand until all have been run again.
  void claim(Outcomes outcomes);
  [[nodiscard]] bool claimed() const { return claimed_; }
  // Outcomes that were computed here, on an earlier visit.
  void restore(Outcomes outcomes);

  // Runs those that have not been run here, in order; after `claim`, only the claimed ones.
  void start();
  // Ends the workers at once, and keeps what is done.
  void cancel();
  // After every worker message. Returns whether an outcome has arrived.
  bool update();

  [[nodiscard]] const Outcomes& outcomes() const { return claimed_ ? claims_ : own_; }
  // The share of them that has been run here.
  [[nodiscard]] double progress() const;
  [[nodiscard]] bool running() const { return running_; }
  [[nodiscard]] bool complete() const;

  // "12 of 40 runs on 4 cores", and whatever is known about a link's claims.
  [[nodiscard]] std::string status() const;

 private:
  [[nodiscard]] std::string claim_words() const;

  WorkerPool& pool_;
  std::function<TrialJob(std::int32_t)> job_of_;
  Outcomes own_;
  Outcomes claims_;
  std::map<std::int32_t, std::unique_ptr<RemoteJob<TrialJob>>> jobs_;
  std::int32_t next_ = 0;
  bool running_ = false;
  bool claimed_ = false;
};

}  // namespace hazroute::web
