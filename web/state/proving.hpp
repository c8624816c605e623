// The lower bound of one instance, and the worker that raises it. A bound that was reached is never lost.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "worker/proof_job.hpp"
#include "worker/remote_job.hpp"

namespace hazroute::web {

class Proving {
 public:
  struct Rise {
    std::int64_t work = 0;
    double bound = 0;
  };

  // In place of one that is under way.
  void start(WorkerPool& pool, const Instance& instance, const Plan& plan, std::int64_t work);
  void stop() { job_.reset(); }
  // After every worker message.
  void update();

  [[nodiscard]] bool running() const { return job_.has_value(); }
  // Its better plan is kept apart.
  [[nodiscard]] const Proof& proof() const { return proof_; }
  // The cheapest that any attempt has found; may be null.
  [[nodiscard]] const std::shared_ptr<const Plan>& found() const { return found_; }
  // Empty until there is a bound.
  [[nodiscard]] const std::vector<Rise>& rises() const { return rises_; }
  // Why the latest attempt failed, for the visitor; usually empty.
  [[nodiscard]] const std::string& error() const { return error_; }

 private:
  void take(ProofNews news);

  std::optional<RemoteJob<ProofJob>> job_;
  Proof proof_;
  std::shared_ptr<const Plan> found_;
  std::vector<Rise> rises_;
  std::int64_t earlier_work_ = 0;
  std::string error_;
};

}  // namespace hazroute::web
