// What routing asks of a packer. Weight is not its concern; total conflicts are.
#pragma once

#include <span>

#include "model/plan.hpp"

namespace hazroute {

class Packer {
 public:
  Packer() = default;
  Packer(const Packer&) = delete;
  Packer& operator=(const Packer&) = delete;
  virtual ~Packer() = default;

  // Whether it finds a layout for the items of these customers. False need not mean that there is none.
  virtual bool fits(std::span<const CustomerIndex> route) = 0;
  // For a route that `fits` has accepted within the current step of the solver.
  virtual Layout layout(std::span<const CustomerIndex> route) = 0;

  // With an unloading order, the verdict and the layout depend on the order of visits too.
  [[nodiscard]] virtual bool order_matters() const { return false; }
  // Offers a valid load from elsewhere: a starting plan, another island, a parent.
  virtual void adopt(const Route& /*route*/) {}
  // Called between two steps of the solver: the moment to shrink a cache.
  virtual void tidy() {}
};

}  // namespace hazroute
