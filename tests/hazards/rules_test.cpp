// Written classes under the rules of a regulation.
#include <gmock/gmock.h>

#include "hazards/cargo.hpp"
#include "io/apply_rules.hpp"
#include "io/sheet/table.hpp"
#include "model/plan.hpp"
#include "support/goods.hpp"
#include "support/input_text.hpp"
#include "support/paths.hpp"

namespace hazroute::test {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

const Rules us = preset("us-highway");
const Rules adr = preset("adr");

// The solver's table and the checker's must agree.
Separation first_two(const Instance& instance) {
  const Separation rule =
      ConflictTable(instance).between(instance.customers[0].items[0], instance.customers[1].items[0]);
  const Cargo cargo(instance);
  EXPECT_EQ(cargo.between(cargo.items_of(0)[0], cargo.items_of(1)[0]), rule);
  return rule;
}

Instance under(const Rules& rules, const std::vector<std::string>& cells, const ClassChoices& choices = {}) {
  return apply_rules(drums(cells), rules, choices).instance;
}

Separation rule_for(const Rules& rules, const std::string& a, const std::string& b) {
  return first_two(under(rules, {a, b}));
}

TEST(RealRules, MapAClassToItsStricterRow) {
  EXPECT_EQ(rule_for(us, "8", "4.1"), (Separation{false, whole_length(120)}));
  EXPECT_EQ(rule_for(us, "8 solid", "4.1"), Separation());
  EXPECT_TRUE(rule_for(us, "Class 3", "6.1").total);
  EXPECT_TRUE(rule_for(us, "3 (8)", "4,2").total);
  EXPECT_EQ(rule_for(us, "9", "1.1D"), Separation());
  EXPECT_THAT(apply_rules(drums({"8"}), us).mappings, ElementsAre(HasSubstr(R"("8" is read as "8L")")));
  EXPECT_EQ(first_two(under(us, {"8 PG II", "4.1"}, {{"8", {"8 SOLID"}}})), Separation());
}

TEST(RealRules, AdrKeepsPoisonsEightyCentimetresFromFood) {
  for (const char* label : {"6.1", "6.2", "9", "3 (6.1)", "3 sub:6.1"}) {
    EXPECT_EQ(rule_for(adr, label, "Foodstuffs"), (Separation{false, whole_length(80)})) << label;
  }
  EXPECT_TRUE(rule_for(adr, "4.1 (1)", "4.1").total);
  EXPECT_THAT(apply_rules(drums({"3", "8"}), adr).warnings, ElementsAre(HasSubstr("restrict nothing")));
  EXPECT_THAT(apply_rules(drums({"6.1", "food"}), adr).warnings, IsEmpty());
  EXPECT_THAT(apply_rules(drums({"6.1", "food"}), adr, {}, whole_length(50)).warnings,
              ElementsAre(HasSubstr("below")));
}

TEST(RealRules, UsHighwayKeepsPoisonsOutOfAVehicleWithFood) {
  EXPECT_TRUE(rule_for(us, "6.1", "food").total);
  EXPECT_TRUE(rule_for(us, "6.1 other", "animal feed").total);
  EXPECT_EQ(rule_for(us, "2.1", "food"), Separation());
}

TEST(RealRules, KeepCompatibilityGroupsApart) {
  for (const Rules& rules : {us, adr}) {
    EXPECT_TRUE(rule_for(rules, "1.1A", "1.1D").total);
    EXPECT_TRUE(rule_for(rules, "1.1D", "1.2B").total);
    EXPECT_TRUE(rule_for(rules, "1.1", "1.1D").total);
    EXPECT_EQ(rule_for(rules, "1.1D", "1.2D"), Separation());
    EXPECT_TRUE(rule_for(rules, "5.2+1", "3").total);
  }
  EXPECT_EQ(rule_for(adr, "1.4S", "3"), Separation());
  EXPECT_TRUE(rule_for(adr, "1.4G", "3").total);
  EXPECT_TRUE(rule_for(adr, "1.4S", "5.2+1").total);
  EXPECT_EQ(rule_for(us, "1.4S", "3"), (Separation{false, whole_length(120)}));
}

TEST(RealRules, NeverTakeAnUnknownClassForHarmless) {
  for (const char* label : {"acid", "UN1203", "3.7", "0", "?", "3 (toxic)"}) {
    EXPECT_THAT(refusal_of([&] { under(adr, {label}); }), HasSubstr("do not know the class")) << label;
  }
  EXPECT_THAT(refusal_of([&] {
                under(us, {"2", "acid", "3"});
              }),
              AllOf(HasSubstr(R"(classes "2", "acid")"), HasSubstr(R"("2" may be "2.1", "2.2")")));
  EXPECT_TRUE(first_two(under(us, {"acid", "4.2"}, {{"ACID", {"8L"}}})).total);
  EXPECT_THAT(apply_rules(drums({"3.0", "3"}), {}).warnings, Contains(HasSubstr("No rules")));

  Instance later = under(adr, {"3", "8"});
  later.classes[1] = "paint";
  EXPECT_TRUE(first_two(later).total);
  EXPECT_THAT(rules_notes(later), ElementsAre(HasSubstr(R"(do not know "paint")")));
}

TEST(RealRules, LeaveTheClassesAsWrittenSoThatOtherRulesApplyAfresh) {
  const std::vector<std::string> cells{"2.1", "2.3", "2.2", "9"};
  const Instance first = under(adr, cells, {{"9", {"9 other"}}});
  EXPECT_THAT(first.classes, ElementsAre("2.1", "2.2", "2.3", "9"));
  EXPECT_THAT(first.conflicts, IsEmpty());
  EXPECT_EQ(first_two(first), Separation());
  const Instance second = apply_rules(first, us).instance;
  EXPECT_EQ(second, under(us, cells));
  EXPECT_TRUE(first_two(second).total);
}

TEST(RealRules, BorrowedFromARoundKnowClassesThatItLacks) {
  Instance round = under(us, {"3", "8"}, {{"6.1", {"6.1 other"}}});
  EXPECT_TRUE(rule_for(rules_of_instance(round), "8", "4.2").total);
  EXPECT_EQ(rule_for(rules_of_instance(round), "6.1", "3"), Separation());
  round.conflicts = {{0, 1, ConflictKind::partial, whole_length(30)}};
  EXPECT_EQ(rule_for(rules_of_instance(round), "8", "3"), (Separation{false, whole_length(30)}));
  EXPECT_TRUE(rule_for(rules_of_instance(round), "8", "4.2").total);
}

TEST(RealRules, ADistanceInAnUnknownUnitKeepsGoodsInDifferentVehiclesAndSaysSo) {
  Instance round = drums({"3", "5.1"});
  round.unit = "cells";
  EXPECT_THAT(refusal_of([&] { apply_rules(round, us); }), HasSubstr("unit of the sizes is not known"));
  round.rules = us;
  EXPECT_TRUE(first_two(round).total);
  EXPECT_THAT(rules_notes(round), ElementsAre(HasSubstr("distance is not known")));
}

TEST(OwnRules, ARowForACombinationOfClassesStillCounts) {
  const Rules own{.classes = {"3", "6.1", "3+6.1", "Säure"}, .conflicts = {{2, 3, ConflictKind::total}}};
  EXPECT_TRUE(rule_for(own, "3 (6.1)", "SÄURE").total);
  EXPECT_EQ(rule_for(own, "3", "Säure"), Separation());
}

TEST(Products, EqualPackagesRideTogether) {
  for (const char* cell : {"3 (6.1)", "8 (5.1)", "2.3 (8)", "5.2+1"}) {
    EXPECT_EQ(rule_for(us, cell, cell), Separation()) << cell;
  }
  EXPECT_TRUE(rule_for(us, "3 (6.1)", "6.1 (3)").total);
  EXPECT_TRUE(rule_for(us, "3 (6.1)", "3").total);
  Instance two = under(us, {"3 (6.1)", "3 (6.1)"});
  EXPECT_THAT(rules_notes(two), ElementsAre(HasSubstr(R"(one product ride together)")));
  two.customers[0].items[0].un_number = "UN1230";
  two.customers[1].items[0].un_number = "UN1992";
  EXPECT_TRUE(first_two(two).total);
}

TEST(Products, KeepOnlyAClasssConflictWithItself) {
  Instance two = drums({"a + b", "a + b"});
  two.conflicts = {{0, 1, ConflictKind::total}, {0, 0, ConflictKind::partial, whole_length(10)}};
  EXPECT_TRUE(first_two(two).total);
  two.customers[0].items[0].product = "P";
  EXPECT_TRUE(first_two(two).total);
  two.customers[1].items[0].product = "P";
  EXPECT_EQ(first_two(two), (Separation{false, whole_length(10)}));
}

TEST(RulesNotes, NameOnlyTheOmissionsThatBearOnTheGoods) {
  EXPECT_THAT(rules_notes(under(us, {"3", "8"})), IsEmpty());
  const Instance round = under(us, {"6.1", "8", "1.1D"});
  EXPECT_THAT(rules_notes(round), ElementsAre(HasSubstr("compatibility groups"), HasSubstr("cyanides")));
  EXPECT_THAT(rules_notes(round, Tour{0, 2}), Not(Contains(HasSubstr("cyanides"))));
}

void expect_table(const Rules& rules, const char* file, std::string_view free, std::string_view apart) {
  const sheet::Table source =
      sheet::read_tables(read_file(*data_path(std::string("segregation/") + file)))[0];
  for (std::int32_t a = 1; a < count_of(source.rows); ++a) {
    for (std::int32_t b = 1; b < a; ++b) {
      const std::string& mark = source.rows[a].at(b).text;
      const Separation rule = rule_for(rules, source.rows[a].at(0).text, source.rows[0].at(b).text);
      EXPECT_EQ(rule.total, mark != free && mark != apart) << rules.id << " " << a << " " << b;
      EXPECT_EQ(rule.gap > Length(), mark == apart) << rules.id << " " << a << " " << b;
    }
  }
}

TEST(RealRules, MatchTheirSourceTablesCellByCell) {
  if (!data_path("segregation")) GTEST_SKIP() << "HAZROUTE_DATA is not set";
  expect_table(us, "us_49cfr_177_848_highway.csv", "-", "O");
  expect_table(adr, "adr_7_5_2_1_mixed_loading.csv", "X", "");
}

}  // namespace
}  // namespace hazroute::test
