// What a cell looks like, and what most cells of a column look like, before any of them is read.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "io/sheet/table.hpp"

namespace hazroute::sheet {

// Empty, or what people type for "nothing here".
bool is_blank(const Cell& cell);
// None for anything but a yes or a no, in a few languages.
std::optional<bool> yes_or_no(const Cell& cell);

// With either decimal mark, and with or without a unit after it.
std::optional<double> number_in(const Cell& cell);
// The unit after its number, or in its number format. From unit_named.
std::string unit_in(const Cell& cell);
bool is_number(const Cell& cell);
bool is_whole_number(const Cell& cell);
bool is_degrees(const Cell& cell);

// The two sides of "80 x 120 cm"; a height after them is left off.
std::optional<std::array<Cell, 2>> sides_of(const Cell& cell);
// The two numbers of "50.85, 4.35", "(50.85; 4.35)" or "POINT(4.35 50.85)", as they are written.
std::optional<std::array<Cell, 2>> pair_in(const Cell& cell);

// It names hazard classes and nothing else.
bool is_classes(const Cell& cell);
// Neither blank, nor a no, nor "non-hazardous".
bool affirms(const Cell& cell);
// It has a word such as "toxic" or "flammable", and no "non" or "not" before it.
bool names_danger(const Cell& cell);
// The first "UN" with four digits, anywhere in the cell.
std::optional<std::string> un_number_within(const Cell& cell);
// "2", "Cat. 2", or "2 (D/E)" with its tunnel code.
std::optional<std::int32_t> transport_category_in(const Cell& cell);

// The first few hundred cells of a column that are not blank.
class Sample {
 public:
  Sample(std::span<const Row> rows, std::int32_t column);

  [[nodiscard]] bool empty() const { return cells_.empty(); }
  [[nodiscard]] const std::vector<const Cell*>& cells() const { return cells_; }

  template <typename Test>
  [[nodiscard]] std::size_t count(const Test& test) const {
    return static_cast<std::size_t>(std::count_if(
        cells_.begin(), cells_.end(), [&](const Cell* cell) { return static_cast<bool>(test(*cell)); }));
  }
  // At least half of them, and at least one.
  template <typename Test>
  [[nodiscard]] bool mostly(const Test& test) const {
    return !empty() && 2 * count(test) >= cells_.size();
  }
  template <typename Test>
  [[nodiscard]] bool all(const Test& test) const {
    return !empty() && count(test) == cells_.size();
  }

 private:
  std::vector<const Cell*> cells_;
};

}  // namespace hazroute::sheet
