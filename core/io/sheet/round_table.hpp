// The one table that a round is read from: a sheet of orders, with what other sheets say about their places,
// products and depots.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/sheet/columns.hpp"
#include "io/sheet/join_key.hpp"
#include "io/sheet/remarks.hpp"

namespace hazroute::sheet {

// Two tables belong together by these columns, each given by its header or its letter.
struct JoinKeys {
  std::string in_orders{};
  std::string in_other{};
  std::string other{};  // The name of the other table. Empty: any that has such a column.
  bool operator==(const JoinKeys&) const = default;
};

struct TableChoices {
  std::optional<std::size_t> orders{};  // An index into the tables.
  std::vector<JoinKeys> keys{};
  bool operator==(const TableChoices&) const = default;
};

// A table that was joined, or that would be if its key were known.
struct Join {
  JoinKeys keys{};  // Without headers in the second case.
  std::vector<std::string> order_headers{};
  std::vector<std::string> other_headers{};
};

enum class RowKind : std::uint8_t {
  order,
  place,  // Of a table of places, and no order names it.
  depot,  // Of a table of depots.
};

// Where a row of a joined table comes from.
struct RowOrigin {
  RowKind kind = RowKind::order;
  std::vector<std::string> places{};  // For messages: one for each part.
};

class RoundTable {
 public:
  // It keeps a reference to the table.
  explicit RoundTable(const Table& table) : single_(&table) {}
  // Picks the orders, and joins the tables that add to them. Each of several tables needs a name.
  RoundTable(const std::vector<Table>& tables, const TableChoices& choices);

  [[nodiscard]] const Table& table() const { return origins_.empty() ? *single_ : joined_; }
  [[nodiscard]] std::size_t orders() const { return orders_; }
  [[nodiscard]] const std::vector<Join>& joins() const { return joins_; }
  [[nodiscard]] const Remarks& remarks() const { return remarks_; }
  // Those of the user, on top of what the join settles.
  [[nodiscard]] Columns columns(const ColumnChoices& choices) const;

  [[nodiscard]] RowKind kind_of(const Row& row) const;
  // `row 5`, or `"Places", row 2`: where the user finds this cell.
  [[nodiscard]] std::string place_of(const Row& row, std::int32_t column = 0) const;

 private:
  void start_joining();
  bool add_lookup(const Table& other, const TableChoices& choices);
  void append_columns(const Table& other, const Columns& theirs, const Columns& own, KeyColumns key,
                      bool has_places);
  bool add_depots(const Table& depots);
  [[nodiscard]] const RowOrigin& origin_of(const Row& row) const;

  const Table* single_ = nullptr;
  std::size_t orders_ = 0;
  Table joined_;
  std::vector<RowOrigin> origins_;         // One for each row of `joined_`; empty while nothing is joined.
  std::vector<std::int32_t> part_starts_;  // The first column of each table in `joined_`.
  std::vector<Join> joins_;
  ColumnChoices settled_;
  Remarks remarks_;
};

// Those that look like orders, or else the likeliest one.
std::vector<std::size_t> sheets_with_rounds(const std::vector<Table>& tables);

// For RoundTable: a table without a name takes that of its file.
void add_tables(std::vector<Table>& tables, std::vector<Table> more, std::string_view file_name);

}  // namespace hazroute::sheet
