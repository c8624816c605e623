// The format hazroute-instance, version 1.
#pragma once

#include <string>
#include <string_view>

#include "io/json.hpp"
#include "model/instance.hpp"

namespace hazroute {

// Takes UTF-8. Throws InputError.
Instance read_instance_json(std::string_view text);
// The same for an instance inside another document.
Instance read_instance_json(const Json& root);

// Reading the text gives the same instance again.
std::string write_instance_json(const Instance& instance);

}  // namespace hazroute
