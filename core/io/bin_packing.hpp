// The .2bp format of the two-dimensional bin packing instances by Berkey and Wang, and by Martello and Vigo.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "model/instance.hpp"

namespace hazroute {

// The file's instance of this number, from 1, as a round: each item is a customer, all at one place, and each
// vehicle costs 1. Its name says which of how many it is. Takes UTF-8. Throws InputError.
Instance read_bin_packing(std::string_view text, const std::string& name, std::int32_t number);

}  // namespace hazroute
