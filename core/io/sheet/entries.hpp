// The data rows of a table, each read by itself: numbers as numbers, but still in the units as written.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/sheet/cell_numbers.hpp"
#include "io/sheet/columns.hpp"
#include "model/instance.hpp"

namespace hazroute::sheet {

struct Size {
  Measured width{};
  Measured length{};
  bool named = false;  // It is that of a load unit, in millimetres.
};

struct Entry {
  const Row* row = nullptr;
  std::string customer{};
  bool depot = false;
  std::optional<Point> position{};
  Measured weight{};
  std::optional<Size> size{};  // Absent: the row has a weight but no items.
  std::int32_t quantity = 1;
  std::string hazard{};  // As written, with any subsidiary hazard.
  bool rotatable = true;
};

// Geometry::none if there are no columns of positions.
Geometry geometry_of(const Columns& columns);

// They point into the table. What was skipped or assumed goes into `notes`. Throws InputError and Question.
std::vector<Entry> read_entries(const Table& table, const Columns& columns, std::optional<DecimalMark> mark,
                                std::vector<std::string>& notes);

// "depot" in any letter case.
bool is_depot(std::string_view name);

}  // namespace hazroute::sheet
