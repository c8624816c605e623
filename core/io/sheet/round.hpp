// A round as a spreadsheet gives it: customers and their items, but no vehicle and no rules.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/numbers.hpp"
#include "io/sheet/round_table.hpp"
#include "model/instance.hpp"

namespace hazroute::sheet {

struct RoundChoices {
  ColumnChoices columns{};
  std::optional<DecimalMark> decimal_mark{};
  std::optional<bool> weight_per_row{};  // Absent: per item, unless the header says "total".
  // What sizes and weights are put into, and what those without a unit are in. Empty: the sheet's own.
  std::string unit{};
  std::string weight_unit{};
  bool prefer_kilograms = false;       // Unless the sheet is in pounds, an empty weight_unit means kg.
  std::string unit_for_load_units{};   // For a sheet that names no unit, where "drum" needs one.
  std::optional<std::string> depot{};  // As for sort_out_depot.
  std::map<std::string, std::string>
      un_classes{};          // For rows with a UN number and no class: "UN0081" is "1.1D".
  bool under_rules = false;  // Rules will be applied, so the sheet must have classes.
  // The ids of the fleet. Without any, a column of vehicles is kept as a note.
  std::vector<std::string> vehicle_types{};
  bool operator==(const RoundChoices&) const = default;
};

struct Round {
  Instance instance{};  // Whole only if there are no queries.
  Columns columns{};
  Remarks remarks{};
  // Customers without a position, and depot_index for the depot. All of them with Geometry::none.
  std::vector<CustomerIndex> unplaced{};
  std::map<std::string, CustomerIndex> ids{};  // Other names for the places, which road distances may use.
  std::vector<std::string> depot_candidates{};
  bool has_depot_row = false;
  bool weight_per_row = false;
  double typical_size = 0;    // The median longer side of the sizes without a unit; 0 if there are none.
  bool unit_assumed = false;  // It is unit_for_load_units.
};

// Reads on past what is missing, unclear or wrong, and lists that as queries. Throws InputError only for a
// table that is too large.
Round attempt_round(const RoundTable& table, const RoundChoices& choices = {});

// Throws InputError with all the queries.
Round read_round(const Table& table, const RoundChoices& choices = {});

}  // namespace hazroute::sheet
