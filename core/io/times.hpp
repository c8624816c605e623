// Times of day, opening hours and durations as people write them. All come out in minutes.
#pragma once

#include <optional>
#include <string_view>

#include "model/instance.hpp"

namespace hazroute {

// "8:00", "08:00:00", "8.30", "8h30", "8 am", "0800", "800", "8". Past midnight the hours count on: "26:00".
std::optional<double> parse_clock(std::string_view text);
// "08:00-16:00", "8 am to 4 pm". It may close before it opens.
std::optional<Window> parse_hours(std::string_view text);
// "25 min", "1.5 h", "1 h 30", "0:25". A bare number counts in units of `bare_minutes`.
std::optional<double> parse_duration(std::string_view text, double bare_minutes);

}  // namespace hazroute
