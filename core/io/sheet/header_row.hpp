// Finds a table's header among the titles and remarks above its data.
#pragma once

#include <optional>

#include "io/sheet/table.hpp"

namespace hazroute::sheet {

inline constexpr std::int32_t most_columns = 256;

struct Header {
  std::optional<std::size_t> row{};  // An index into the rows; absent if the data starts at once.
  std::int32_t roles = 0;            // How many different ones its cells name.
};

Header find_header(const Table& table);

}  // namespace hazroute::sheet
