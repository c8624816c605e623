// The savings heuristic of Clarke and Wright (1964), merging only routes that the rules allow and that pack.
#pragma once

#include <optional>
#include <vector>

#include "model/work.hpp"
#include "packing/by_type.hpp"
#include "routing/trace.hpp"
#include "rules/problem.hpp"

namespace hazroute {

// Joins the route that `from` ends to the route that `to` begins, turning either round if need be. The joined
// route takes the place of the first, and the second goes.
void join_routes(std::vector<Tour>& routes, CustomerIndex from, CustomerIndex to);

struct Saving {
  std::int32_t amount = 0;  // A raw cost.
  CustomerIndex from = 0;
  CustomerIndex to = 0;
};

class Savings {
 public:
  // `singles` has one route for each customer, in order. The references must outlive it.
  Savings(const Problem& problem, Packers packers, Work& work, Trace& trace, Plan singles);

  // A little work, with one merge at most; returns that merge.
  std::optional<Saving> step();
  [[nodiscard]] bool finished() const { return finished_; }

  [[nodiscard]] Plan plan();
  [[nodiscard]] Cost cost() const { return cost_; }

 private:
  void list_savings_from(CustomerIndex from);
  [[nodiscard]] bool joins_two_ends(const Saving& saving) const;
  MergeTrace merge(const Saving& saving);

  const Problem& problem_;
  Packers packers_;
  Work& work_;
  Trace& trace_;
  std::vector<Route> routes_;  // A merge leaves one of them empty.
  std::vector<Freight> freights_;
  std::vector<std::int32_t> route_of_;
  std::int32_t route_count_;
  Cost cost_;
  CustomerIndex listed_ = 0;
  std::vector<Saving> heap_;
  std::int64_t give_up_at_;
  bool finished_ = false;
};

}  // namespace hazroute
