// Numbers in cells. "1.200" means 1.2 or 1200 by where it was typed: other cells may tell, or the user must.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/sheet/table.hpp"
#include "text/numbers.hpp"

namespace hazroute::sheet {

struct Measured {
  double value = 0;
  // From unit_named; empty if the cell has none. Words of a number format that are no known unit stay as they
  // are.
  std::string unit{};
};

class CellNumbers {
 public:
  // `separator` is the table's.
  CellNumbers(char separator, std::optional<DecimalMark> chosen) : separator_(separator), chosen_(chosen) {}

  // Show it every cell that should hold a number, before reading any.
  void learn_from(const Cell& cell);

  // Quickly, for the usual cell: a bare number that can be read in one way only.
  [[nodiscard]] std::optional<double> read_plain(const Cell& cell) const;
  // Throws Question if it could be read in two ways, and InputError if in none.
  [[nodiscard]] Measured read(const Cell& cell, const std::string& place) const;

 private:
  [[nodiscard]] std::optional<DecimalMark> mark_for(std::string_view digits) const;

  char separator_;
  std::optional<DecimalMark> chosen_;
  bool saw_point_ = false;
  bool saw_comma_ = false;
};

// Throws InputError if the cell is a formula whose value was not saved.
void require_saved(const Cell& cell, const std::string& place);

// "50.85", "50,85", "50.85° N" or "4°21'06\"W". Throws InputError.
double read_degrees(const Cell& cell, bool latitude, const std::string& place);

}  // namespace hazroute::sheet
