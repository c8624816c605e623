// The swappable parts of the memetic loop, built as the parameters ask.
#pragma once

#include <memory>
#include <vector>

#include "memetic/crossover.hpp"
#include "memetic/parameters.hpp"
#include "model/random.hpp"
#include "model/work.hpp"
#include "packing/by_type.hpp"
#include "routing/improver.hpp"
#include "routing/splitter.hpp"
#include "routing/trace.hpp"
#include "rules/problem.hpp"

namespace hazroute {

// Later members refer to earlier ones.
struct Parts {
  std::vector<std::unique_ptr<Packer>> floors{};  // One packer for each different floor.
  Packers packers{};
  std::unique_ptr<Splitter> splitter{};
  std::unique_ptr<Crossover> crossover{};
  std::unique_ptr<Improver> improver{};
};

// All but `parameters` must outlive the parts. Shelves, cutting and the three moves know one type of vehicle.
Parts make_parts(const Problem& problem, const Parameters& parameters, Random& random, Work& work,
                 Trace& trace);

}  // namespace hazroute
