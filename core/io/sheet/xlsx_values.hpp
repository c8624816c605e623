// How a workbook writes single values: references, escaped text, numbers and dates.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace hazroute::sheet {

struct CellReference {
  std::int32_t column = 0;  // From 0.
  std::int32_t row = 0;     // From 1.
};

// Of "B12".
std::optional<CellReference> cell_reference(std::string_view text);

// Undoes escapes such as _x000D_.
std::string unescaped(std::string_view text);

// With the 15 digits that a spreadsheet shows: "4.1" for 4.0999999999999996.
std::string shown_number(double value);

// What a number format makes of a number.
struct NumberFormat {
  bool is_date = false;
  std::string words{};  // Shown beside the number: "t" for 0.0" t".
  double divisor = 1;   // The words are about the number divided by this: 1000 for 0.0," t".
};
// `code` is that of a custom format, and empty for a built-in one.
NumberFormat number_format(std::int32_t id, std::string_view code);

// "2025-03-01", "08:30" or both.
std::string shown_date(double serial, bool from_1904);

}  // namespace hazroute::sheet
