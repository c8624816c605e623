#include "io/numbers.hpp"

#include <cmath>
#include <cstdlib>

#include <gtest/gtest.h>

#include "model/random.hpp"

namespace hazroute {
namespace {

TEST(Numbers, DecimalsOfAnyLengthRoundAsStrtodDoes) {
  Random random(1);
  for (std::int32_t trial = 0; trial < 20'000; ++trial) {
    std::string text = std::to_string(random.bits()).substr(0, random.between(1, 19));
    text.insert(random.between(0, count_of(text)), ".");
    if (random.chance(0.5)) text.insert(0, "-");
    ASSERT_EQ(parse_number(text), std::strtod(text.c_str(), nullptr)) << text;
  }
}

TEST(Numbers, ZeroHasNoSign) { EXPECT_FALSE(std::signbit(parse_number("-0.0").value_or(-1))); }

}  // namespace
}  // namespace hazroute
