// The data rows of a table, each read by itself: numbers as numbers, but still in the units as written.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/sheet/depot_rows.hpp"
#include "io/sheet/hazard_cells.hpp"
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
  std::string id{};
  std::optional<Point> position{};
  std::optional<Measured> weight{};
  std::optional<Size> size{};  // Absent: the row has a weight but no items.
  std::int32_t quantity = 1;
  Hazard hazard{};
  std::string product{};
  bool rotatable = true;
  bool faulty = false;  // A query names its fault, and what could not be read is left out.
};

struct Entries {
  std::vector<Entry> depot{};
  std::vector<Entry> orders{};
};

// Geometry::none unless the columns give whole positions.
Geometry geometry_of(const Columns& columns);

// They point into the table.
Entries read_entries(const RowCells& cells, const HazardCells& hazards, const SortedRows& rows,
                     Remarks& remarks);

}  // namespace hazroute::sheet
