#include "io/sheet/table_kinds.hpp"

#include <algorithm>

#include "io/sheet/distance_table.hpp"
#include "io/sheet/fleet_table.hpp"
#include "io/sheet/measures.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

bool speaks_of_vehicles(std::string_view text) {
  const std::string plain = plain_words(text);
  const std::vector<std::string_view> words = words_of(plain);
  return std::any_of(words.begin(), words.end(), [](std::string_view word) {
    return is_among(word, "vehicle|vehicles|truck|trucks|fleet|fahrzeug|fahrzeuge");
  });
}

}  // namespace

TableKind kind_of_table(const Table& table) {
  const bool too_wide = std::any_of(table.rows.begin(), table.rows.end(), [](const Row& row) {
    return count_of(row.cells) > most_columns &&
           std::any_of(row.cells.begin() + most_columns, row.cells.end(),
                       [](const Cell& cell) { return !cell.text.empty(); });
  });
  if (too_wide || looks_like_distances(table)) return TableKind::other;
  if (looks_like_fleet(table)) return TableKind::fleet;
  const Columns columns = find_columns(table);
  if (columns.list.empty()) return TableKind::other;
  const Column& first = columns.list.front();
  const bool goods = columns.offers(Role::weight) || columns.offers(Role::quantity) || columns.has_sizes() ||
                     columns.offers(Role::hazard_class);
  if (columns.has_positions()) {
    if (goods) return TableKind::orders;
    const bool depots = terms_of(table.name).has("depot") || first.claim.terms.has("depot") ||
                        rows_below_header(table, columns).size() == 1;
    return depots ? TableKind::depots : TableKind::places;
  }
  const auto says = [&](std::string_view terms) {
    return std::any_of(columns.list.begin(), columns.list.end(),
                       [&](const Column& column) { return column.claim.terms.has(terms); });
  };
  const bool has_customers = says("customer|site|location|outlet|order");
  if (!has_customers && (speaks_of_vehicles(table.name) || speaks_of_vehicles(first.header)))
    return TableKind::other;
  if (!goods)
    return says("address|street") || has_customers || says("id") ? TableKind::places : TableKind::other;
  const bool of_products = terms_of(table.name).has("product") || first.claim.terms.has("product|un");
  return of_products && !has_customers ? TableKind::products : TableKind::orders;
}

}  // namespace hazroute::sheet
