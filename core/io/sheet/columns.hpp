// Finds a table's header, and what each of its columns holds.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/sheet/table.hpp"

namespace hazroute::sheet {

enum class Role : std::uint8_t {
  customer,
  x,
  y,
  lat,
  lon,
  weight,
  width,
  length,
  size,  // "80 x 120"
  load_unit,
  quantity,
  hazard_class,
  subsidiary,
  rotatable,
  other,  // Kept as the user's own data.
};
inline constexpr std::int32_t role_count = static_cast<std::int32_t>(Role::other);

// As in the template: "customer", "load unit", "class".
std::string_view role_name(Role role);

struct Header {
  std::optional<std::size_t> row{};  // An index into the rows; absent if the data starts at once.
  std::int32_t roles = 0;            // How many different ones its cells name.
};

Header find_header(const Table& table);

struct Column {
  std::string header{};  // As written, or "column C".
  Role role = Role::other;
  std::string unit{};    // Named in the header.
  bool per_row = false;  // A weight whose header says "total".
};

// The user's corrections: the column of a role, or none at all.
using ColumnChoices = std::map<Role, std::optional<std::int32_t>>;

struct Columns {
  std::vector<Column> list{};
  std::size_t first_row = 0;  // Of the data.
  // Columns with an equal claim to a role. None of them has it until the user chooses.
  std::map<Role, std::vector<std::int32_t>> rivals{};

  // −1 if there is none, where Row::at gives an empty cell.
  [[nodiscard]] std::int32_t of(Role role) const;
  [[nodiscard]] bool has(Role role) const { return of(role) >= 0; }
};

// Throws InputError for too many columns.
Columns find_columns(const Table& table, const ColumnChoices& choices = {});

}  // namespace hazroute::sheet
