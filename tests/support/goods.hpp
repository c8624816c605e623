// Rounds of classed goods, for the tests of rules, formats and printouts.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/instance.hpp"

namespace hazroute::test {

Rules preset(std::string_view id);

// One customer with a drum for each cell of a class column, on a floor of 240 × 600 cm. It has no rules.
Instance drums(const std::vector<std::string>& cells);

// Has every field that an instance can have, under US highway rules.
Instance detailed_round();

}  // namespace hazroute::test
