// Numbers as people type them into a field. Each reader throws an InputError that names the field.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "model/instance.hpp"

namespace hazroute::web {

// A decimal comma is taken too, unless it could be a thousands separator.
double typed_number(std::string_view field, std::string_view text, double low, double high);
std::int64_t typed_whole(std::string_view field, std::string_view text, std::int64_t low, std::int64_t high);
// With at most three decimals.
Length typed_length(std::string_view field, std::string_view text, Length least = Length(1));
Load typed_load(std::string_view field, std::string_view text, Load least = Load());

// These three take an empty text for "none".
std::optional<double> typed_limit(std::string_view field, std::string_view text, double low, double high);
// "8:00-16:00"
std::optional<Window> typed_hours(std::string_view field, std::string_view text);
// In minutes: "25 min", "9 h", "8:30". A bare number counts in units of `bare_minutes`.
std::optional<double> typed_duration(std::string_view field, std::string_view text, double bare_minutes);

// What a field shows for a number: no exponent, no trailing zeros.
std::string number_to_type(double value);

}  // namespace hazroute::web
