#include "io/link/link_bytes.hpp"

#include <array>
#include <cmath>
#include <cstring>
#include <limits>

#include "model/error.hpp"
#include "text/unicode.hpp"

namespace hazroute {
namespace {

constexpr std::array<std::int64_t, 4> amount_steps{1, 100, 1000, 10'000};
constexpr std::int64_t largest_amount = 1'000'000'000'000'000;
// In place of a count of decimals: the number's 64 bits follow.
constexpr std::uint64_t raw_bits = 15;

std::uint64_t zigzag(std::int64_t value) {
  return (static_cast<std::uint64_t>(value) << 1U) ^ (value < 0 ? ~std::uint64_t{0} : 0);
}

std::int64_t unzigzag(std::uint64_t code) {
  return static_cast<std::int64_t>((code >> 1U) ^ (0 - (code & 1U)));
}

// Exact up to 10²², so a division by it rounds the same everywhere.
double power_of_ten(std::uint64_t exponent) {
  double power = 1;
  for (; exponent > 0; --exponent) power *= 10;
  return power;
}

}  // namespace

void refuse_damaged_link() {
  throw InputError("", "This link is damaged or cut off",
                   "Copy the whole of it, or ask the sender for the file from \"Save as web page\".");
}

void LinkWriter::varint(std::uint64_t value) {
  for (; value >= 128; value >>= 7U) bytes_ += static_cast<char>(value | 128U);
  bytes_ += static_cast<char>(value);
}

void LinkWriter::number(std::int64_t value) { varint(static_cast<std::uint64_t>(value)); }

void LinkWriter::amount(std::int64_t value) {
  std::size_t step = amount_steps.size() - 1;
  while (value % amount_steps[step] != 0) --step;
  varint(zigzag(value / amount_steps[step]) << 2U | step);
}

void LinkWriter::real(double value) {
  for (std::uint64_t decimals = 0; decimals < raw_bits; ++decimals) {
    const double digits = std::round(value * power_of_ten(decimals));
    if (std::abs(digits) < 1e15 && digits / power_of_ten(decimals) == value) {
      return varint(zigzag(static_cast<std::int64_t>(digits)) << 4U | decimals);
    }
  }
  std::uint64_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  varint(raw_bits);
  varint(bits);
}

void LinkWriter::text(std::string_view value) {
  varint(value.size());
  bytes_ += value;
}

std::string_view LinkReader::take(std::uint64_t size) {
  if (size > rest_.size()) refuse_damaged_link();
  const std::string_view taken = rest_.substr(0, size);
  rest_.remove_prefix(size);
  return taken;
}

std::uint64_t LinkReader::varint() {
  std::uint64_t value = 0;
  for (unsigned shift = 0; shift < 64; shift += 7) {
    const auto byte = static_cast<std::uint8_t>(take(1).front());
    value |= std::uint64_t{byte & 127U} << shift;
    if (byte < 128) return value;
  }
  refuse_damaged_link();
}

std::int64_t LinkReader::number(std::int64_t most) {
  const auto value = static_cast<std::int64_t>(varint());
  if (value < 0 || value > most) refuse_damaged_link();
  return value;
}

std::optional<std::int32_t> LinkReader::maybe() {
  const std::int64_t code = number(std::int64_t{std::numeric_limits<std::int32_t>::max()} + 1);
  return code == 0 ? std::nullopt : std::optional(static_cast<std::int32_t>(code - 1));
}

std::int64_t LinkReader::amount() {
  const std::uint64_t code = varint();
  const std::int64_t step = amount_steps[code & 3U];
  const std::int64_t steps = unzigzag(code >> 2U);
  if (std::abs(steps) > largest_amount / step) refuse_damaged_link();
  return steps * step;
}

double LinkReader::real() {
  const std::uint64_t code = varint();
  if (code != raw_bits) return static_cast<double>(unzigzag(code >> 4U)) / power_of_ten(code & 15U);
  const std::uint64_t bits = varint();
  double value = 0;
  std::memcpy(&value, &bits, sizeof value);
  if (!std::isfinite(value)) refuse_damaged_link();
  return value;
}

std::string_view LinkReader::bytes() { return take(varint()); }

std::string LinkReader::text() {
  const std::string_view found = bytes();
  if (!is_utf8(found)) refuse_damaged_link();
  return std::string(found);
}

}  // namespace hazroute
