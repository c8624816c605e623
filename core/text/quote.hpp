// Users' text inside a message.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hazroute {

// In double quotes, on one line, without terminal control codes, and cut short when very long.
std::string in_quotes(std::string_view text);
// `"A", "B", "C" and 4 more`.
std::string some_in_quotes(const std::vector<std::string>& texts, std::size_t most = 5);

// `customer "A"`.
inline std::string customer_called(std::string_view id) { return "customer " + in_quotes(id); }

}  // namespace hazroute
