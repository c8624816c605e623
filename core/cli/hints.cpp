#include "cli/hints.hpp"

#include <algorithm>

#include "text/strings.hpp"

namespace hazroute::cli {
namespace {

using sheet::Role;

// As a shell takes it.
std::string shell_word(const std::string& text) {
  const bool plain = std::all_of(text.begin(), text.end(), [](char letter) {
    return is_digit(letter) || (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') ||
           letter == '_';
  });
  const bool printable =
      std::none_of(text.begin(), text.end(), [](char letter) { return letter >= 0 && letter < ' '; });
  if (!printable) return "HEADER";
  return plain ? text : "'" + replace_all(text, "'", "'\\''") + "'";
}

std::string column_flag(Role role, const std::string& header) {
  return "--column " + replace_all(lower_case(role_name(role)), " ", "-") + "=" +
         (header.empty() ? "HEADER" : shell_word(header));
}

std::string column_flags(const sheet::Answer& answer) {
  const Role role = answer.role;
  if (answer.header.empty()) {
    if (role == Role::note) return "--column ROLE=HEADER to correct one";
    const bool optional = role == Role::weight || role == Role::hazard_class;
    return column_flag(role, "") +
           (optional ? ", or --column " + std::string(role_name(role)) + "= if there is none" : "");
  }
  if (role == Role::lon) return column_flag(role, answer.header) + " and " + column_flag(Role::lat, "");
  if (role == Role::note) return column_flag(role, answer.header);
  return column_flag(role, answer.header) + ", or " + column_flag(Role::note, answer.header) +
         " if they are not";
}

std::string flags_for(const sheet::Answer& answer, Geometry geometry) {
  switch (answer.topic.value_or(Topic::column)) {
    case Topic::sheet:
      return "--sheet NAME to name the sheet of orders";
    case Topic::join:
      return "--join HEADER=HEADER to name the two columns, that of the orders first";
    case Topic::column:
      break;
    case Topic::decimal_mark:
      return "--decimal point|comma";
    case Topic::unit:
      return "--unit mm|cm|m|in";
    case Topic::weight_unit:
      return "--weight-unit kg|t|lb|g";
    case Topic::weight_per:
      return "--weight-per item|row for the other reading";
    case Topic::distance_unit:
      return "--distance-unit km|m|mi";
    case Topic::depot:
      return geometry == Geometry::geographic ? "--depot LAT,LON or --depot NAME"
                                              : "--depot X,Y or --depot NAME";
    case Topic::depot_row:
      return "--depot NAME to name the depot's row";
    case Topic::positions:
      return "--distances FILE, --places FILE, or --column lat=HEADER and --column lon=HEADER";
    case Topic::speed:
      return "--speed N to give another";
    case Topic::hazard_class:
      return "--class LABEL=CLASS, or --class LABEL=none";
  }
  return column_flags(answer);
}

}  // namespace

sheet::Hint flag_hint(Geometry geometry) {
  return [geometry](const sheet::Answer& answer) { return "Use " + flags_for(answer, geometry) + "."; };
}

}  // namespace hazroute::cli
