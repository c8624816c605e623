// The format hazroute-instance, version 1.
#pragma once

#include <string>
#include <string_view>

#include "model/instance.hpp"

namespace hazroute {

// Takes UTF-8. Throws InputError.
Instance read_instance_json(std::string_view text);

// Reading the text gives the same instance again.
std::string write_instance_json(const Instance& instance);

}  // namespace hazroute
