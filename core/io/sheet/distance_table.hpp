// Road distances from a spreadsheet: a matrix with names around it, a bare matrix, or a list of legs.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/sheet/table.hpp"
#include "model/instance.hpp"
#include "text/numbers.hpp"

namespace hazroute::sheet {

struct DistanceTable {
  std::vector<double> values{};      // For Instance::distances, as written.
  std::string unit{};                // "m", "km" or "mi"; empty if the table names none.
  std::vector<std::string> notes{};  // What was assumed, as whole sentences.
};

// Rows are where a leg starts. A visit has the distances of its site. `other_names` has further labels of
// customers, and of the depot as depot_index. Throws InputError and Question.
DistanceTable read_distance_table(const Table& table, const Instance& instance,
                                  std::optional<DecimalMark> mark = std::nullopt,
                                  const std::map<std::string, CustomerIndex>& other_names = {});

// Rather than a round.
bool looks_like_distances(const Table& table);
// The first that does, or else the first of all.
const Table& sheet_with_distances(const std::vector<Table>& tables);

}  // namespace hazroute::sheet
