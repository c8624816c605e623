#include "io/sheet/cell_numbers.hpp"

#include <algorithm>
#include <cmath>

#include "io/question.hpp"
#include "io/sheet/measures.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

struct Readings {
  std::string_view digits;
  std::string unit;
  std::optional<double> point;
  std::optional<double> comma;
};

Readings readings_of(std::string_view text) {
  const bool bracketed = text.size() > 2 && text.starts_with('(') && text.ends_with(')') && is_digit(text[1]);
  if (bracketed && text.size() < 40) {  // As accountants write a negative number.
    Readings inner = readings_of(text.substr(1, text.size() - 2));
    if (inner.point) inner.point = -*inner.point;
    if (inner.comma) inner.comma = -*inner.comma;
    return inner;
  }
  if (text.starts_with('\'')) text.remove_prefix(1);  // A spreadsheet's mark for a number kept as text.
  const std::size_t end = text.find_last_of("0123456789") + 1;
  Readings readings{text, unit_named(text.substr(end)), {}, {}};
  if (!readings.unit.empty()) readings.digits = text.substr(0, end);
  readings.point = parse_number(readings.digits, DecimalMark::point);
  readings.comma = parse_number(readings.digits, DecimalMark::comma);
  return readings;
}

// The numbers between the signs for degrees, minutes and seconds.
std::optional<double> sexagesimal(std::string text) {
  for (const std::string_view sign : {"°", "º", "′", "″", "’", "'", "\""})
    text = replace_all(text, sign, " ");
  const std::vector<std::string_view> parts = words_of(text);
  if (parts.empty() || parts.size() > 3) return std::nullopt;
  double degrees = 0;
  double share = 1;
  for (const std::string_view part : parts) {
    const std::optional<double> value = parse_number(part);
    if (!value || (share < 1 && (*value < 0 || *value >= 60))) return std::nullopt;
    degrees += std::abs(*value) * share;
    share /= 60;
  }
  return parts[0].starts_with('-') || parts[0].starts_with("−") ? -degrees : degrees;
}

}  // namespace

void require_saved(const Cell& cell, const std::string& place) {
  if (!cell.unsaved) return;
  throw InputError(
      place, "the formula " + in_quotes(cell.text) + " was saved without its value",
      "Open the file in a spreadsheet program, recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it.");
}

void CellNumbers::learn_from(const Cell& cell) {
  if (cell.number || cell.text.find_first_of(".,") == std::string::npos) return;
  const Readings readings = readings_of(cell.text);
  saw_point_ = saw_point_ || (readings.point && !readings.comma);
  saw_comma_ = saw_comma_ || (readings.comma && !readings.point);
}

std::optional<DecimalMark> CellNumbers::mark_for(std::string_view digits) const {
  if (chosen_) return chosen_;
  if (saw_point_ != saw_comma_) return saw_point_ ? DecimalMark::point : DecimalMark::comma;
  // Where commas separate the cells, a point is the decimal mark.
  if (separator_ == ',' && !saw_comma_ && has_text(digits, ".")) return DecimalMark::point;
  return std::nullopt;
}

std::optional<double> CellNumbers::read_plain(const Cell& cell) const {
  const bool plain = cell.number || !has_text(cell.text, ".") || mark_for(cell.text) == DecimalMark::point;
  return plain && cell.unit.empty() ? parse_number(cell.text) : std::nullopt;
}

Measured CellNumbers::read(const Cell& cell, const std::string& place) const {
  require_saved(cell, place);
  Readings readings = readings_of(cell.text);
  if (!cell.unit.empty()) readings.unit = unit_named(cell.unit).empty() ? cell.unit : unit_named(cell.unit);
  if (!readings.point && !readings.comma) {
    throw InputError(
        place, cell.text.empty() ? "the cell is empty" : in_quotes(cell.text) + " is not a number",
        cell.text.starts_with('=') ? "Open the file in a spreadsheet and save it, to work the formula out."
                                   : "Write a number like 12 or 12.5.");
  }
  if (!readings.point || !readings.comma || readings.point == readings.comma || cell.number) {
    return {readings.point ? *readings.point : *readings.comma, readings.unit};
  }
  const std::optional<DecimalMark> mark = mark_for(readings.digits);
  if (!mark) {
    throw Question(Topic::decimal_mark, place,
                   in_quotes(cell.text) + " could mean " + number_text(*readings.point) + " or " +
                       number_text(*readings.comma),
                   "Say whether the decimal mark is a point or a comma.");
  }
  return {*mark == DecimalMark::point ? *readings.point : *readings.comma, readings.unit};
}

double read_degrees(const Cell& cell, bool latitude, const std::string& place) {
  require_saved(cell, place);
  std::string text = upper_case(cell.text.substr(0, 64));
  std::replace(text.begin(), text.end(), ',', '.');
  const std::string_view sides = latitude ? "NS" : "EW";
  char side = 0;
  if (!text.empty() && sides.find(text.back()) != std::string_view::npos) {
    side = text.back();
    text.pop_back();
  } else if (!text.empty() && sides.find(text.front()) != std::string_view::npos) {
    side = text.front();
    text.erase(0, 1);
  }
  const std::optional<double> degrees = sexagesimal(text);
  const double limit = latitude ? 90 : 180;
  if (!degrees || std::abs(*degrees) > limit || (side != 0 && *degrees < 0) || cell.text.size() > 64) {
    throw InputError(
        place, in_quotes(cell.text) + " is no " + (latitude ? "latitude" : "longitude"),
        "Write degrees from -" + number_text(limit) + " to " + number_text(limit) + ", like 50.85.");
  }
  return side == sides[1] ? -*degrees : *degrees;
}

}  // namespace hazroute::sheet
