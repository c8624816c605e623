// Sizes, weights and fleets on the command line.
#pragma once

#include <optional>

#include "cli/arguments.hpp"
#include "model/equipment.hpp"

namespace hazroute::cli {

struct Floor {
  Length width{};
  Length length{};
};

// These throw InputError.
std::optional<Floor> floor_flag(const Arguments& arguments);
std::optional<Length> length_flag(const Arguments& arguments, const std::string& flag);
std::optional<Load> load_flag(const Arguments& arguments, const std::string& flag);
// None stands for "unlimited", as well as for no flag.
std::optional<std::int32_t> vehicles_flag(const Arguments& arguments);

// Empty without --unit.
std::string unit_flag(const Arguments& arguments);

}  // namespace hazroute::cli
