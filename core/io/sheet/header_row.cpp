#include "io/sheet/header_row.hpp"

#include <algorithm>
#include <set>

#include "io/numbers.hpp"
#include "io/sheet/header_claim.hpp"
#include "model/units.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

constexpr std::size_t rows_before_header = 50;

bool has_numbers(const Row& row) {
  return std::any_of(row.cells.begin(), row.cells.end(), [](const Cell& cell) {
    return parse_number(cell.text, DecimalMark::point) || parse_number(cell.text, DecimalMark::comma);
  });
}

std::int32_t roles_in(const Row& row) {
  // Among data, "Class 3" and "Corner store" claim nothing.
  const bool may_be_data = has_numbers(row);
  std::set<Role> roles;
  for (std::int32_t column = 0; column < std::min(count_of(row.cells), most_columns); ++column) {
    const std::string& text = row.cells[column].text;
    if (may_be_data && std::any_of(text.begin(), text.end(), is_digit)) continue;
    const Claim claim = claim_of(text);
    // "From" and "to" also head a list of distances.
    if ((!may_be_data || !claim.loose) && !is_of_the_day(claim.role)) roles.insert(claim.role);
  }
  roles.erase(Role::note);
  return count_of(roles);
}

}  // namespace

Header find_header(const Table& table) {
  Header header;
  const std::size_t end = std::min(table.rows.size(), rows_before_header);
  // No title names five roles, so the search may end there.
  for (std::size_t index = 0; index < end && header.roles < 5; ++index) {
    const std::int32_t roles = roles_in(table.rows[index]);
    if (roles > header.roles) header = {index, roles};
  }
  if (header.roles > 1) return header;
  // In a language that we do not know, it is the first full row, unless that is data already.
  for (std::size_t index = 0; index < end; ++index) {
    if (table.rows[index].filled() < 3) continue;
    return {has_numbers(table.rows[index]) ? std::nullopt : std::optional(index), header.roles};
  }
  return header;
}

}  // namespace hazroute::sheet
