// The improvement step of the memetic loop, done in pieces so that the solver can pause within a child.
#pragma once

#include "routing/descent.hpp"

namespace hazroute {

class Improver {
 public:
  Improver() = default;
  Improver(const Improver&) = delete;
  Improver& operator=(const Improver&) = delete;
  virtual ~Improver() = default;

  // Takes a plan whose loads are valid; it may be over the fleet limit.
  virtual void begin(const Plan& plan) = 0;
  // Does a few milliseconds of work at most. Returns true when it has finished with the plan.
  virtual bool step() = 0;
  // The best plan since `begin`.
  [[nodiscard]] virtual const Plan& best() const = 0;
  // Once it has finished.
  [[nodiscard]] virtual Descent descent() const { return {}; }
};

}  // namespace hazroute
