// What a bound says of a plan, in words.
#pragma once

#include <string>

#include "proof/prove.hpp"

namespace hazroute {

// For a valid plan of this cost: "proved optimal", "4.1% above the proved optimum" or "at most 2.1% above
// optimal", which is rounded up. Empty while the bound is 0 and says nothing.
std::string optimality_words(const Proof& proof, double cost);

}  // namespace hazroute
