// The part of the memetic loop that makes one child of two parents.
#pragma once

#include "model/plan.hpp"

namespace hazroute {

class Crossover {
 public:
  Crossover() = default;
  Crossover(const Crossover&) = delete;
  Crossover& operator=(const Crossover&) = delete;
  virtual ~Crossover() = default;

  // Every load of the child is valid; it may be over the fleet limit. The parents may be one and the same.
  virtual Plan child(const Plan& first, const Plan& second) = 0;
};

}  // namespace hazroute
