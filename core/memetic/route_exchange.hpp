// A crossover that keeps loads. Its base is the better parent, with those groups of routes that are shorter
// in the other. The child is the base, with a few more of the other's routes where the two still differ.
#pragma once

#include "memetic/crossover.hpp"
#include "model/random.hpp"
#include "model/work.hpp"
#include "packing/by_type.hpp"
#include "rules/problem.hpp"

namespace hazroute {

// The `count` routes of `second` nearest to `centre`, and what they leave of the routes of `first`.
Plan exchange_routes(const Problem& problem, const Plan& first, const Plan& second, CustomerIndex centre,
                     std::int32_t count, const Packers& packers);

class RouteExchange final : public Crossover {
 public:
  // All must outlive it.
  RouteExchange(const Problem& problem, Packers packers, Random& random, Work& work)
      : problem_(&problem), packers_(std::move(packers)), random_(&random), work_(&work) {}

  Offspring child(const Plan& first, const Plan& second) override;

 private:
  struct Choice {
    CustomerIndex centre = 0;
    std::int32_t count = 0;
  };

  Choice choose(const Plan& base, const Plan& donor, const Tour& centres);

  const Problem* problem_;
  Packers packers_;
  Random* random_;
  Work* work_;
};

}  // namespace hazroute
