// What each column of a table holds, by the words of its header and by its cells.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "io/sheet/header_claim.hpp"
#include "io/sheet/header_row.hpp"
#include "io/sheet/table.hpp"

namespace hazroute::sheet {

struct Column {
  std::string header{};  // As written, or "column C".
  Role role = Role::note;
  std::string unit{};   // Named in the header, or in a row below it.
  Claim claim{};        // What the header says, whatever role the column got.
  bool chosen = false;  // The user gave it its role.
};

// The user's corrections.
struct ColumnChoices {
  std::map<std::int32_t, Role> roles{};  // By column.
  std::set<Role> absent{};               // No column is recognised as these.

  // Takes the role from any other column, unless it is shared.
  void give(std::int32_t column, Role role);
  bool operator==(const ColumnChoices&) const = default;
};

struct Columns {
  std::vector<Column> list{};
  std::optional<std::size_t> header_row{};
  std::size_t first_row = 0;  // Of the data.
  // Columns with an equal claim to a role. None of them has it until the user chooses.
  std::map<Role, std::vector<std::int32_t>> rivals{};

  // The first; −1 if there is none, where Row::at gives an empty cell.
  [[nodiscard]] std::int32_t of(Role role) const;
  [[nodiscard]] std::vector<std::int32_t> all(Role role) const;
  [[nodiscard]] bool has(Role role) const { return of(role) >= 0; }
  // There must be one.
  [[nodiscard]] const Column& with(Role role) const { return list[of(role)]; }
  // Also while several columns contend for it.
  [[nodiscard]] bool offers(Role role) const { return has(role) || rivals.contains(role); }

  [[nodiscard]] std::vector<std::string> headers() const;
  [[nodiscard]] bool has_positions() const;
  [[nodiscard]] bool has_sizes() const;
  // The column that gives this one's unit row by row, or −1.
  [[nodiscard]] std::int32_t unit_column_of(std::int32_t column) const;
};

// Throws InputError for too many columns.
Columns find_columns(const Table& table, const ColumnChoices& choices = {});
// The same, where the header's row is known.
Columns find_columns(const Table& table, const ColumnChoices& choices, std::optional<std::size_t> header);

// By its header in any letter case, or else by its letter; −1 if there is none.
std::int32_t column_named(const Columns& columns, std::string_view name);

inline std::span<const Row> rows_below_header(const Table& table, const Columns& columns) {
  return std::span(table.rows).subspan(columns.first_row);
}

}  // namespace hazroute::sheet
