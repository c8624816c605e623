// Collects the legs that a table gives, and completes them to a matrix between all places.
#pragma once

#include <string>
#include <vector>

#include "io/sheet/cell_numbers.hpp"
#include "io/sheet/distance_table.hpp"
#include "io/sheet/matrix_places.hpp"

namespace hazroute::sheet {

class MatrixCells {
 public:
  // `places` must outlive it.
  MatrixCells(const Table& table, const MatrixPlaces& places, std::optional<DecimalMark> mark);

  // Takes the unit from a title or a header such as "distance (km)", if it has one.
  void read_heading(const Row& row, std::int32_t column);
  // Ignores a leg to or from a stranger. Throws InputError and Question.
  void read_leg(std::int32_t from, std::int32_t to, const Row& row, std::int32_t column);
  // Throws InputError for a leg that is missing.
  DistanceTable finish();

 private:
  double& at(std::int32_t from, std::int32_t to) { return result_.values[from * places_.count() + to]; }
  [[nodiscard]] std::string leg_words(std::int32_t from, std::int32_t to) const;
  double distance_in(const Row& row, std::int32_t column);
  void take_unit(const std::string& unit, const std::string& place);
  void mirror_if_one_way();
  void share_among_visits();
  void go_round_closed_roads();
  std::vector<double> shortest_ways_from(std::int32_t start);
  void note_free_ways_back();

  const MatrixPlaces& places_;
  CellNumbers numbers_;
  DistanceTable result_;
};

}  // namespace hazroute::sheet
