// Numbers as people type them into a field. Each reader throws an InputError that names the field.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "model/units.hpp"

namespace hazroute::web {

// A decimal comma is taken too, unless it could be a thousands separator.
double typed_number(std::string_view field, std::string_view text, double low, double high);
std::int64_t typed_whole(std::string_view field, std::string_view text, std::int64_t low, std::int64_t high);
// With at most three decimals.
Length typed_length(std::string_view field, std::string_view text, Length least = Length(1));
Load typed_load(std::string_view field, std::string_view text, Load least = Load());

// What a field shows for a number: no exponent, no trailing zeros.
std::string number_to_type(double value);

}  // namespace hazroute::web
