// Population management: whether a child enters, and whom it replaces.
#pragma once

#include <optional>
#include <vector>

#include "memetic/delta.hpp"
#include "memetic/parameters.hpp"
#include "memetic/population.hpp"

namespace hazroute {

class Admission {
 public:
  // `population` must outlive it.
  Admission(const Parameters& parameters, const Population& population, std::int32_t customers)
      : parameters_(parameters),
        population_(&population),
        threshold_(parameters.delta_start, parameters.delta_patience, customers) {}

  // In broken pairs, to the member in each slot: of giant tours for a threshold, and of routes for crowding.
  [[nodiscard]] std::vector<std::int32_t> distances_to(const Member& newcomer) const;
  // For the next child.
  [[nodiscard]] std::int32_t delta() const;
  // The slot that the child takes, or nothing if it is rejected.
  std::optional<std::int32_t> judge(const Member& child, const std::vector<std::int32_t>& distances,
                                    Random& random);

  [[nodiscard]] const Delta& threshold() const { return threshold_; }

 private:
  [[nodiscard]] std::optional<std::int32_t> crowd(const Member& child,
                                                  const std::vector<std::int32_t>& distances) const;

  Parameters parameters_;
  const Population* population_;
  Delta threshold_;
  double share_ = 0.4;  // With crowding, Δ is this share of the mean distance between members.
};

}  // namespace hazroute
