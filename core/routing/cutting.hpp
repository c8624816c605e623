// The cutting procedure of the paper's section 3.3: Split, then new places for the customers of the routes
// that fail to pack.
#pragma once

#include "model/work.hpp"
#include "packing/packer.hpp"
#include "routing/splitter.hpp"
#include "routing/trace.hpp"
#include "rules/problem.hpp"

namespace hazroute {

class Cutting final : public Splitter {
 public:
  Cutting(const Problem& problem, Packer& packer, Work& work, Trace& trace)
      : problem_(problem), packer_(packer), work_(work), trace_(trace) {}

  Plan plan(const Tour& giant_tour) override;

 private:
  // At the end of the first route that can take it, else in a new one.
  void reassign(CustomerIndex customer, Plan& plan);

  const Problem& problem_;
  Packer& packer_;
  Work& work_;
  Trace& trace_;
};

}  // namespace hazroute
