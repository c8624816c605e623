// Numbers from a file as the model's sizes, weights and counts.
#pragma once

#include <cstdint>
#include <string>

#include "model/units.hpp"
#include "text/numbers.hpp"

namespace hazroute {

// These throw InputError at `place` when the value is out of range or has too many decimals. The noise of
// binary arithmetic, as in 0.30000000000000004, is no decimal.
Length to_length(double value, const std::string& place);
Load to_load(double value, const std::string& place);
std::int64_t to_whole(double value, std::int64_t low, std::int64_t high, const std::string& place);

}  // namespace hazroute
