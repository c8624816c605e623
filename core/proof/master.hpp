// The linear relaxation of set partitioning over a pool of routes. The simplex holds only those that are of
// use.
#pragma once

#include <functional>
#include <vector>

#include "proof/cuts.hpp"
#include "proof/simplex.hpp"

namespace hazroute::proof {

// Indices into the pool.
using Selection = std::vector<std::int32_t>;

class Master {
 public:
  // Both must outlive it. `ceiling` is above the cost of any plan that is of interest.
  Master(const RelaxedProblem& relaxed, Amount ceiling, Effort& effort);

  [[nodiscard]] const std::vector<Column>& pool() const { return pool_; }
  // Returns all of it. Routes that the simplex holds stay there if the new pool has them too.
  Selection set_pool(std::vector<Column> pool);
  // Those that the simplex holds, and up to `most` of the others with the least reduced costs.
  [[nodiscard]] std::vector<Column> best_of(const Selection& routes, std::int32_t most) const;

  // Solves over these routes, and returns a bound on any plan of them that costs less than `cutoff`. Takes
  // out the routes that no such plan has.
  Amount solve(Selection& routes, Amount cutoff = beyond_any_cost);
  // Keeps each customer's dual within `reach` of its `centre`, until `unbox`. Over too few routes they swing
  // wildly.
  void box(std::span<const double> centre, double reach);
  void unbox();
  // For choosing a branch: the objective without these routes, and without looking for others. It is no
  // bound.
  double probe(const std::function<bool(const Column&)>& is_forbidden);

  // These hold from `solve` until the next change.
  [[nodiscard]] std::vector<Share> shares() const;
  [[nodiscard]] double objective() const { return simplex_.objective() * unit_; }
  [[nodiscard]] std::vector<double> duals() const;
  [[nodiscard]] Prices prices(std::span<const double> duals) const { return {*relaxed_, rows_, duals}; }
  // Then the solution is no partition.
  [[nodiscard]] bool box_binds() const;
  // Adds cuts that the solution breaks, after dropping those that do not bind. False if it found none.
  bool add_cuts(bool with_triples);

 private:
  static constexpr std::int32_t excuse =
      -1;  // A dear column that satisfies one row, so that there is always a solution.
  static constexpr std::int32_t gone = -2;  // A route of an earlier pool.

  void add_row(const Row& row);
  void add_route(std::int32_t route);
  void allow_only(const Selection& routes);
  void drop_columns();
  void drop_slack_cuts();

  const RelaxedProblem* relaxed_;
  Effort* effort_;
  double unit_;  // A cost of 1 in the simplex.
  Simplex simplex_;
  std::vector<Row> rows_;
  std::int32_t lasting_rows_ = 0;
  std::vector<Column> pool_;
  std::vector<Amount> reduced_;  // By route, as these two.
  std::vector<bool> held_;
  std::vector<bool> allowed_;
  std::vector<std::int32_t> route_of_;  // By column of the simplex.
};

}  // namespace hazroute::proof
