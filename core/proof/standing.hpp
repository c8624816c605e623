// Where a proof stands: the best plan, and the bound.
#pragma once

#include <functional>
#include <optional>

#include "proof/prove.hpp"
#include "proof/relaxed_problem.hpp"

namespace hazroute::proof {

class Standing {
 public:
  // The problem must outlive it. A plan that the checker refuses counts as none.
  Standing(const RelaxedProblem& relaxed, const Plan& plan);

  [[nodiscard]] const Proof& proof() const { return proof_; }
  [[nodiscard]] Amount bound() const { return bound_; }
  // Only plans that cost less are of interest. Without a plan, every plan does.
  [[nodiscard]] Amount cutoff() const { return cutoff_; }
  [[nodiscard]] bool is_settled() const { return bound_ >= cutoff_; }

  void raise(Amount bound);
  // Keeps the plan if the checker passes it, and it is cheaper.
  void offer(Plan plan);

 private:
  bool take_cost_of(const Plan& plan);
  void sum_up();

  const RelaxedProblem* relaxed_;
  Amount step_;
  Amount bound_ = 0;
  Amount cutoff_ = 0;
  std::optional<double> cost_;
  Proof proof_;
};

}  // namespace hazroute::proof
