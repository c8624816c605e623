// Branch and bound over the master's pool. Loads are decided only once a solution uses them.
#pragma once

#include "proof/load_book.hpp"
#include "proof/master.hpp"
#include "proof/standing.hpp"

namespace hazroute::proof {

class PoolSearch {
 public:
  // All must outlive it.
  PoolSearch(const RelaxedProblem& relaxed, Master& master, LoadBook& loads, Standing& standing,
             Effort& effort);

  // Gives the loads of the master's solution a little work each, and takes the refuted out of `routes`. False
  // if there are none.
  bool refute_loads(Selection& routes);
  // Offers the master's solution as a plan, if it is one. False if it is fractional.
  bool try_as_plan(std::int64_t work_for_a_load);

  // If any plan costs less than `cutoff`, an optimal one must consist of these routes. Raises the bound to
  // the cutoff, unless a cheaper choice of routes has a load that this work does not decide. Then it returns
  // false.
  bool search(Selection routes, Amount cutoff, std::int64_t work_for_a_load);

 private:
  using Ban = std::function<bool(const Column&)>;

  [[nodiscard]] Amount cutoff() const { return std::min(cutoff_, standing_->cutoff()); }
  bool drop_refuted(Selection& routes, std::int32_t since);
  void explore(Selection routes, std::int32_t depth);
  std::optional<Amount> tighten(Selection& routes, std::int32_t depth);
  std::vector<Ban> branches();

  const RelaxedProblem* relaxed_;
  Master* master_;
  LoadBook* loads_;
  Standing* standing_;
  Effort* effort_;
  Amount cutoff_ = 0;
  std::int64_t work_for_a_load_ = 0;
};

}  // namespace hazroute::proof
