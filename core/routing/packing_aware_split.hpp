// Split whose graph has only the routes that pack, so nothing is left to mend afterwards.
#pragma once

#include "model/work.hpp"
#include "packing/by_type.hpp"
#include "routing/splitter.hpp"
#include "routing/trace.hpp"
#include "rules/problem.hpp"

namespace hazroute {

class PackingAwareSplit final : public Splitter {
 public:
  // All must outlive it.
  PackingAwareSplit(const Problem& problem, Packers packers, Work& work, Trace& trace)
      : problem_(&problem), packers_(std::move(packers)), work_(&work), trace_(&trace) {}

  Plan plan(const Tour& giant_tour) override;

 private:
  std::vector<std::int32_t> reach_of(const Tour& giant_tour);

  const Problem* problem_;
  Packers packers_;
  Work* work_;
  Trace* trace_;
};

}  // namespace hazroute
