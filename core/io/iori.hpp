// The text format of the 2L-CVRP instances by Iori, Salazar González and Vigo.
#pragma once

#include <string>
#include <string_view>

#include "model/instance.hpp"

namespace hazroute {

// Takes UTF-8. The file names only the graph that it was made from, so the caller gives the name. Throws
// InputError.
Instance read_iori(std::string_view text, std::string name);

}  // namespace hazroute
