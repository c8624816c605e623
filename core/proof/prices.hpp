// The rows of the set partitioning problem, and what a choice of their duals proves.
//
// Give each row any price of the right sign. A plan then costs at least the priced right-hand sides plus its
// routes' reduced costs. Here the prices are rounded to whole numbers first, so that this holds exactly.
#pragma once

#include <span>
#include <vector>

#include "proof/relaxed_problem.hpp"

namespace hazroute::proof {

struct Row {
  enum class Kind : std::uint8_t {
    visit,     // The customer `index` is on exactly one route.
    fleet,     // At most `target` routes have the type `index`.
    capacity,  // Routes enter the set at least `target` times.
    triple,    // At most one route has two of the set's three customers (Jepsen et al. 2008).
  };

  Kind kind = Kind::visit;
  std::int32_t target = 1;
  std::int32_t index = 0;
  CustomerSet set{};
  bool operator==(const Row&) const = default;
};

std::int32_t coefficient(const Row& row, const Column& column);

// What is known of the reduced costs of all routes: none is below `of_route`, or below `of_stop` for each
// stop.
struct LeastReducedCosts {
  Amount of_route = 0;
  Amount of_stop = 0;

  // For routes with at least this reduced cost and at least this many stops.
  void include(Amount reduced_cost, std::int32_t stops) {
    if (reduced_cost >= 0) return;
    of_route = std::min(of_route, reduced_cost);
    of_stop = std::min(of_stop, (reduced_cost - stops + 1) / stops);
  }
};

class Prices {
 public:
  // The problem must outlive it. `duals` are on the scale of Amount, one for each row.
  Prices(const RelaxedProblem& relaxed, std::span<const Row> rows, std::span<const double> duals);

  // A route's reduced cost is its cost, less these two, plus the penalties of its stops.
  [[nodiscard]] Amount of_vehicle(TypeIndex type) const { return vehicles_[type]; }
  [[nodiscard]] Amount of_leg(CustomerIndex from, CustomerIndex to) const {
    return legs_[from * places_ + to];
  }
  // Never negative.
  [[nodiscard]] Amount penalty(CustomerSet before, CustomerIndex next) const {
    Amount sum = 0;
    for (const Triple& triple : triples_[next])
      sum += before.shared_with(triple.set) == 1 ? triple.penalty : 0;
    return sum;
  }
  [[nodiscard]] Amount reduced_cost(const Column& column) const;
  // For charging work.
  [[nodiscard]] std::int64_t ticks_for_a_stop() const { return ticks_for_a_stop_; }

  // A plan costs at least this, and more by the reduced cost of any one of its routes.
  [[nodiscard]] Amount bound(LeastReducedCosts least) const;

 private:
  struct Triple {
    CustomerSet set{};
    Amount penalty = 0;
  };

  void add_capacity_price(CustomerSet set, Amount price);

  std::int32_t places_;
  std::int32_t most_routes_;
  Amount targets_ = 0;
  std::vector<Amount> vehicles_;
  std::vector<Amount> legs_;
  std::vector<std::vector<Triple>> triples_;  // By customer.
  std::int64_t ticks_for_a_stop_ = 0;
};

}  // namespace hazroute::proof
