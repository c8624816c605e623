// All islands of a run in one process.
#pragma once

#include <memory>
#include <vector>

#include "run/island.hpp"

namespace hazroute {

using Archipelago = std::vector<std::unique_ptr<Island>>;

// Ends an epoch if every island is waiting or finished, and says whether any goes on.
inline bool migrate(Archipelago& islands) {
  std::vector<std::vector<Plan>> emigrants;
  for (const auto& island : islands) {
    if (!island->waiting() && !island->finished()) return false;
    emigrants.push_back(island->emigrants());
  }
  bool goes_on = false;
  for (std::int32_t index = 0; index < count_of(islands); ++index) {
    if (islands[index]->finished()) continue;
    islands[index]->welcome(emigrants[source_island(index, count_of(islands))]);
    goes_on = true;
  }
  return goes_on;
}

}  // namespace hazroute
