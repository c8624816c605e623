// Users' text inside a message.
#pragma once

#include <string>
#include <string_view>

namespace hazroute {

// In double quotes, on one line, without terminal control codes, and cut short when very long.
std::string in_quotes(std::string_view text);

// `customer "A"`.
inline std::string customer_called(std::string_view id) { return "customer " + in_quotes(id); }

}  // namespace hazroute
