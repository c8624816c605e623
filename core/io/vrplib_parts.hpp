// A VRPLIB file cut into its keywords and sections, before any of them is given a meaning.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "io/lines.hpp"

namespace hazroute {

struct VrplibPart {
  Line line{};               // The one with the keyword.
  std::string_view value{};  // After the colon.
  LineReader rows{""};       // At a section's first row; its rows are those that start with a number.
};

// By keyword, in upper case.
using VrplibParts = std::map<std::string, VrplibPart>;

// Throws InputError for a keyword that is unknown, repeated, or stands for a constraint that we do not model.
VrplibParts vrplib_parts(std::string_view text);

}  // namespace hazroute
