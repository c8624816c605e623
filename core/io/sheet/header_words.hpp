// What one cell of a header says: its role among the usual synonyms, and its unit.
#pragma once

#include <string_view>

#include "io/sheet/columns.hpp"

namespace hazroute::sheet {

struct HeaderMeaning {
  Column column{};
  // Of several columns the strongest gets the role: "customer" before "name" before "id".
  std::int32_t strength = 0;
};

HeaderMeaning header_meaning(std::string_view header);

}  // namespace hazroute::sheet
