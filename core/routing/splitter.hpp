// The part of the memetic loop that turns a giant tour into a plan.
#pragma once

#include "model/plan.hpp"

namespace hazroute {

class Splitter {
 public:
  Splitter() = default;
  Splitter(const Splitter&) = delete;
  Splitter& operator=(const Splitter&) = delete;
  virtual ~Splitter() = default;

  // Every load of the plan is valid; it may be over the fleet limit.
  virtual Plan plan(const Tour& giant_tour) = 0;
};

}  // namespace hazroute
