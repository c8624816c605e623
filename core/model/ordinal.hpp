// How messages name an item. Plan files count from 0 and the page from 1; "2nd" means the same to both.
#pragma once

#include <cstdint>
#include <string>

namespace hazroute {

// "1st item" for index 0.
inline std::string nth_item(std::int64_t index) {
  const std::int64_t number = index + 1;
  const std::int64_t last = number % 100 / 10 == 1 ? 0 : number % 10;
  return std::to_string(number) + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th") + " item";
}

}  // namespace hazroute
