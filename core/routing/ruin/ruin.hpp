// Ruin: take a string of customers out of each of a few routes near one customer (Christiaens and Vanden
// Berghe 2020).
#pragma once

#include <span>

#include "model/random.hpp"
#include "routing/ruin/working_plan.hpp"

namespace hazroute {

// Where a string was taken out of a route.
struct Gap {
  std::int32_t route = 0;
  std::int32_t position = 0;
};

// `around` lists customers, the nearest to the centre first. Takes out about `mean_count`, and appends them
// to `removed`. `gaps` gets one for each string.
void ruin(WorkingPlan& working, std::span<const CustomerIndex> around, double mean_length, double mean_count,
          Random& random, Tour& removed, std::vector<Gap>& gaps);

}  // namespace hazroute
