// The swappable parts of the memetic loop, built as the parameters ask.
#pragma once

#include <memory>

#include "memetic/crossover.hpp"
#include "memetic/parameters.hpp"
#include "model/random.hpp"
#include "model/work.hpp"
#include "packing/packer.hpp"
#include "routing/improver.hpp"
#include "routing/splitter.hpp"
#include "routing/trace.hpp"
#include "rules/problem.hpp"

namespace hazroute {

// Later members refer to earlier ones.
struct Parts {
  std::unique_ptr<Packer> packer{};
  std::unique_ptr<Splitter> splitter{};
  std::unique_ptr<Crossover> crossover{};
  std::unique_ptr<Improver> improver{};
};

// All but `parameters` must outlive the parts.
Parts make_parts(const Problem& problem, const Parameters& parameters, Random& random, Work& work,
                 Trace& trace);

}  // namespace hazroute
