#include "io/sheet/join_key.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "io/numbers.hpp"
#include "io/sheet/cell_kinds.hpp"
#include "io/sheet/measures.hpp"
#include "text/unicode.hpp"

namespace hazroute::sheet {
namespace {

bool may_be_key(const Column& column) {
  const Role role = column.role;
  return role == Role::customer || role == Role::id || role == Role::product || role == Role::un_number ||
         (role == Role::note && !column.claim.terms.has("unrelated"));
}

// From 0 to 3: how surely the headers say that one column refers to the other.
std::int32_t affinity(const Column& own, const Column& other) {
  constexpr std::string_view subjects = "customer|site|location|outlet|product|un";
  const Terms& terms = own.claim.terms;
  const bool same = plain_words(own.header) == plain_words(other.header) ||
                    (!terms.list.empty() && terms.list == other.claim.terms.list);
  const bool identifies = other.claim.role == Role::customer || other.claim.role == Role::product;
  if (terms.has(subjects) && (same || identifies)) return same ? 3 : 2;
  return same ? 1 : 0;
}

// Empty if the column repeats itself too much to identify rows.
std::set<std::string> keys_in(const Table& table, const Columns& columns, std::int32_t column) {
  std::set<std::string> keys;
  std::size_t filled = 0;
  for (const Row& row : rows_below_header(table, columns)) {
    if (row.at(column).text.empty()) continue;
    keys.insert(key_of(row.at(column)));
    ++filled;
  }
  if (2 * keys.size() <= filled) keys.clear();
  return keys;
}

}  // namespace

std::string key_of(const Cell& cell) {
  // A longer number may have more digits than a double keeps.
  const std::optional<double> number = cell.text.size() < 16 ? parse_number(cell.text) : std::nullopt;
  return number ? number_text(*number) : name_key(cell.text);
}

std::optional<KeyColumns> find_key(const Table& orders, const Columns& order_columns, const Table& other,
                                   const Columns& other_columns) {
  std::optional<KeyColumns> best;
  std::pair<std::int32_t, std::size_t> best_score{0, 0};
  for (std::int32_t theirs = 0; theirs < count_of(other_columns.list); ++theirs) {
    if (!may_be_key(other_columns.list[theirs])) continue;
    const std::set<std::string> keys = keys_in(other, other_columns, theirs);
    const auto matches = [&](const Cell& cell) { return keys.contains(key_of(cell)); };
    for (std::int32_t own = 0; own < count_of(order_columns.list) && !keys.empty(); ++own) {
      if (!may_be_key(order_columns.list[own])) continue;
      const Sample cells(rows_below_header(orders, order_columns), own);
      const bool numbers = cells.all(is_number);
      const std::int32_t agreement = affinity(order_columns.list[own], other_columns.list[theirs]);
      if (!cells.mostly(matches) || (numbers && agreement == 0)) continue;
      const std::pair score(agreement + (numbers ? 0 : 2), cells.count(matches));
      if (score == best_score && numbers) best.reset();
      if (score <= best_score) continue;
      best = {own, theirs};
      best_score = score;
    }
  }
  return best;
}

}  // namespace hazroute::sheet
