#include "io/numbers.hpp"

#include <cmath>

#include "model/error.hpp"
#include "model/limits.hpp"

namespace hazroute {
namespace {

std::int64_t to_thousandths(double value, const std::string& place, double limit) {
  if (!(std::abs(value) <= to_units(limits::load))) {
    throw InputError(place, number_text(value) + " is too large",
                     "Use a larger unit, to keep it within " + number_text(limit) + ".");
  }
  const double scaled = value * thousandths;
  const double whole = std::round(scaled);
  if (std::abs(scaled - whole) > 1e-7 + std::abs(scaled) * 1e-15) {
    throw InputError(place, number_text(value) + " has more than three decimals",
                     "Round it, or use a smaller unit.");
  }
  return static_cast<std::int64_t>(whole);
}

}  // namespace

Length to_length(double value, const std::string& place) {
  return Length(to_thousandths(value, place, to_units(limits::length)));
}
Load to_load(double value, const std::string& place) {
  return Load(to_thousandths(value, place, to_units(limits::load)));
}

std::int64_t to_whole(double value, std::int64_t low, std::int64_t high, const std::string& place) {
  const bool in_range = value >= static_cast<double>(low) && value <= static_cast<double>(high);
  if (in_range && value == std::floor(value)) return static_cast<std::int64_t>(value);
  throw InputError(place, number_text(value) + " is not allowed",
                   "Give a whole number from " + std::to_string(low) + " to " + std::to_string(high) + ".");
}

}  // namespace hazroute
