#include "text/unicode.hpp"

#include <gtest/gtest.h>

#include "text/decoding.hpp"
#include "text/quote.hpp"

namespace hazroute {
namespace {

using namespace std::string_view_literals;

TEST(NameKey, IgnoresCaseNormalFormAndSpacingButNotAccents) {
  EXPECT_EQ(name_key(" CAFE\u0301\u00A0 GROSS\u200B"), "caf\u00E9 gross");
  EXPECT_EQ(name_key("Caf\u00E9 Groß"), "caf\u00E9 gross");
  EXPECT_EQ(name_key("ΟΔΟΣ"), name_key("οδος"));
  EXPECT_NE(name_key("Müller"), name_key("Muller"));
  EXPECT_EQ(unaccented_key("Müller Čech"), "muller cech");
}

TEST(NameKey, KeepsBytesThatAreNoText) { EXPECT_NE(name_key("a\xFF"), name_key("b\xFF")); }

TEST(Characters, OverlongFormsSurrogatesAndCutSequencesAreNotUtf8) {
  EXPECT_TRUE(is_utf8("aé€😀"));
  for (const char* bytes : {"\xC0\xAF", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82", "\x80"}) {
    EXPECT_FALSE(is_utf8(bytes));
  }
}

TEST(Characters, LongTextIsCutBetweenThem) {
  EXPECT_EQ(start_of("aé€", 5), "aé");
  EXPECT_EQ(in_quotes(std::string(119, 'a') + "éé"), "\"" + std::string(119, 'a') + "…\"");
  EXPECT_EQ(in_quotes("a\n\x1B"), "\"a\\x0a\\x1b\"");
}

TEST(Decoding, EveryListedEncodingGivesTheSameText) {
  for (const std::string_view bytes :
       {"1€"sv, "\uFEFF1€"sv, "1\x80"sv, "\xFF\xFE\x31\0\xAC\x20"sv, "\xFE\xFF\0\x31\x20\xAC"sv,
        "\x31\0\xAC\x20"sv, "\0\x31\x20\xAC"sv, "\xFF\xFE\0\0\x31\0\0\0\xAC\x20\0\0"sv,
        "\0\0\xFE\xFF\0\0\0\x31\0\0\x20\xAC"sv}) {
    EXPECT_EQ(to_utf8(bytes), "1€");
  }
}

TEST(Decoding, WhatIsNoCharacterIsMarkedAndTheRestIsKept) {
  EXPECT_EQ(to_utf8("\xFF\xFE\x3D\xD8\x00\xDE\x3D\xD8x\0\x3D\xD8"sv), "😀\uFFFDx\uFFFD");
  EXPECT_FALSE(to_utf8("\xFF\xFEx\0y"sv));
  EXPECT_EQ(to_utf8(std::string(30'000, '\xE9')).value_or("").size(), 60'000U);
}

}  // namespace
}  // namespace hazroute
