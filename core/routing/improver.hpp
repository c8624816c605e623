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

  // Takes a plan whose loads are valid; it may be over the fleet limit. `parent` is a plan that it copies in
  // all but one place, or null.
  virtual void begin(const Plan& plan, const Plan* parent) = 0;
  // Does a few milliseconds of work at most. Returns true when it has finished with the plan.
  virtual bool step() = 0;
  // A valid plan at any time, and the result once it has finished.
  [[nodiscard]] virtual const Plan& best() const = 0;
  // Once it has finished.
  [[nodiscard]] virtual Descent descent() const { return {}; }
};

}  // namespace hazroute
