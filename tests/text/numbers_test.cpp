#include "text/numbers.hpp"

#include <cmath>
#include <cstdlib>

#include <gtest/gtest.h>

#include "model/random.hpp"
#include "model/units.hpp"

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

TEST(Numbers, OnlyFiniteDecimalsAreRead) {
  EXPECT_EQ(parse_number("+.5"), 0.5);
  EXPECT_EQ(parse_number("−25e−1"), -2.5);
  for (const char* text :
       {"", "+", "-", ".", "+-1", "--1", "1e", "1e999", "inf", "nan", "0x10", " 1", "1,5"}) {
    EXPECT_FALSE(parse_number(text)) << text;
  }
}

TEST(Numbers, GroupsOfThousandsHaveThreeDigits) {
  EXPECT_EQ(parse_number("1.234,5", DecimalMark::comma), 1234.5);
  EXPECT_EQ(parse_number("−1'234.5", DecimalMark::point), -1234.5);
  EXPECT_FALSE(parse_number("1,23", DecimalMark::point));
  EXPECT_FALSE(parse_number("0,125", DecimalMark::point));
}

TEST(Numbers, TextHasNoNeedlessDigits) {
  EXPECT_EQ(number_text(0.1), "0.1");
  EXPECT_EQ(number_text(0.1 + 0.2), "0.30000000000000004");
  EXPECT_EQ(number_text(1e12), "1000000000000");
  EXPECT_EQ(number_text(-0.0), "0");
  EXPECT_EQ(significant_text(0.1 + 0.2, 15), "0.3");
  EXPECT_EQ(thousandths_text(120'000), "120");
  EXPECT_EQ(thousandths_text(-125), "-0.125");
  EXPECT_EQ(thousandths_text(0), "0");
  EXPECT_EQ(with_commas(fixed_text(-123456.75, 1)), "-123,456.8");
}

}  // namespace
}  // namespace hazroute
