// Road distances from a spreadsheet: a matrix with names around it, a bare matrix, or a list of legs.
#pragma once

#include <optional>
#include <vector>

#include "io/numbers.hpp"
#include "io/sheet/table.hpp"
#include "model/instance.hpp"

namespace hazroute::sheet {

// For Instance::distances. Rows are where a leg starts. If every leg is given one way only, as in a triangle,
// it is as long the other way. Throws InputError and Question.
std::vector<double> read_distance_table(const Table& table, const Instance& instance,
                                        std::optional<DecimalMark> mark = std::nullopt);

// Rather than a round.
bool looks_like_distances(const Table& table);
// The first that does, or else the first of all.
const Table& sheet_with_distances(const std::vector<Table>& tables);

}  // namespace hazroute::sheet
