// The part of the memetic loop that makes one child of two parents.
#pragma once

#include <optional>

#include "model/plan.hpp"

namespace hazroute {

struct Offspring {
  Plan plan{};
  std::optional<Plan> base{};  // What it copies in all but one place, if the crossover works that way.
};

class Crossover {
 public:
  Crossover() = default;
  Crossover(const Crossover&) = delete;
  Crossover& operator=(const Crossover&) = delete;
  virtual ~Crossover() = default;

  // Every load of the child is valid; it may be over the fleet limit. The parents may be one and the same.
  virtual Offspring child(const Plan& first, const Plan& second) = 0;
};

}  // namespace hazroute
