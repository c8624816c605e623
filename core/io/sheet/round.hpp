// A round as a spreadsheet gives it: customers and their items, but no vehicle and no rules.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/numbers.hpp"
#include "io/sheet/columns.hpp"
#include "model/instance.hpp"

namespace hazroute::sheet {

struct RoundChoices {
  ColumnChoices columns{};
  std::optional<DecimalMark> decimal_mark{};
  std::optional<bool> weight_per_row{};  // Absent: per item, unless the header says "total".
  // What sizes and weights are put into, and what those without a unit are in. Empty: the sheet's own.
  std::string unit{};
  std::string weight_unit{};
  std::string unit_for_load_units{};  // For a sheet that names no unit, where "drum" needs one.
  bool operator==(const RoundChoices&) const = default;
};

struct Round {
  // Its classes are the different cells as written, for apply_rules.
  Instance instance{};
  // Customers without a position, and depot_index for the depot. All of them with Geometry::none.
  std::vector<CustomerIndex> unplaced{};
  std::string weight_unit{};
  bool weight_per_row = false;
  double typical_size = 0;    // The median longer side of the sizes without a unit; 0 if there are none.
  bool unit_assumed = false;  // It is unit_for_load_units.
  std::vector<std::string> notes{};  // What was assumed or left out.
};

// Throws Question for what the choices must settle, and InputError.
Round read_round(const Table& table, const RoundChoices& choices = {});

// Those whose header looks like a round's, or else the likeliest one.
std::vector<std::size_t> sheets_with_rounds(const std::vector<Table>& tables);

}  // namespace hazroute::sheet
