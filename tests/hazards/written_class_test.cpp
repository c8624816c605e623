// Cells of a class column, as people write them.
#include "hazards/written_class.hpp"

#include <gmock/gmock.h>

namespace hazroute::test {
namespace {

using Cells = std::vector<std::pair<const char*, std::vector<std::string>>>;

void expect_labels(const Cells& cells) {
  for (const auto& one : cells) EXPECT_EQ(hazard_labels(one.first), one.second) << one.first;
}

TEST(HazardLabels, AreReadAsPeopleWriteThem) {
  expect_labels({{"3.0", {"3"}},
                 {"Class 3", {"3"}},
                 {"3,0", {"3"}},
                 {"cl.8", {"8"}},
                 {"4,1", {"4.1"}},
                 {"4.10", {"4.1"}},
                 {"6.1a", {"6.1A"}},
                 {"3 (6.1)", {"3", "6.1"}},
                 {"3 (6,1)", {"3", "6.1"}},
                 {"3,8", {"3", "8"}},
                 {"3,6.1", {"3", "6.1"}},
                 {"3 + 8", {"3", "8"}},
                 {"8, PG II", {"8"}},
                 {"8 PG 2", {"8"}},
                 {"3 flammable", {"3"}},
                 {"3 F1", {"3"}},
                 {"9 CV28", {"9"}},
                 {"2.3 5.1 8", {"2.3", "5.1", "8"}}});
}

TEST(HazardLabels, KeepASubsidiaryHazardHoweverItIsLed) {
  for (const char* cell : {"3 sub:6.1", "3 SR6.1", "3 -6.1", "3 sub-risk 6.1", "3, subsidiary risk: 6.1"}) {
    EXPECT_THAT(hazard_labels(cell), testing::ElementsAre("3", "6.1")) << cell;
  }
}

TEST(HazardLabels, KeepTheLetterOfAnExplosiveAndTheExplosiveLabelOfAPeroxide) {
  expect_labels({{"1.4S", {"1.4S"}},
                 {"1.4 s", {"1.4S"}},
                 {"1,1d", {"1.1D"}},
                 {"5.2+1", {"5.2+1"}},
                 {"5.2 1", {"5.2+1"}},
                 {"4.1 (1)", {"4.1+1"}},
                 {"5.2+1+8", {"5.2+1", "8"}},
                 {"1.2G 8 6.1", {"1.2G", "8", "6.1"}}});
}

TEST(HazardLabels, MergeAClassWithItsOwnLabel) {
  expect_labels({{"5.2; 5.2+1", {"5.2+1"}},
                 {"3; 3+6.1", {"3", "6.1"}},
                 {"1.1D; 1", {"1.1D"}},
                 {"2; 2.3+8", {"2.3", "8"}},
                 {"3; n/a", {"3"}},
                 {"1.1D; 1.1A", {"1.1D", "1.1A"}}});
}

TEST(HazardLabels, AreNoneForNeutralGoods) {
  expect_labels({{"", {}}, {"none", {}}, {"n/a", {}}, {"N/A", {}}, {" - ", {}}, {"Not regulated", {}}});
}

TEST(HazardLabels, LeaveWhatIsNoClassToBeAskedAbout) {
  expect_labels({{"3.7", {"3.7"}},
                 {"30", {"30"}},
                 {"-3", {"-3"}},
                 {"04. Jan", {"04. Jan"}},
                 {"3 Aug", {"3", "Aug"}},
                 {"UN 1203", {"UN 1203"}},
                 {"class", {"class"}},
                 {"3 (toxic)", {"3", "toxic"}},
                 {"3 toxic", {"3", "toxic"}},
                 {"3 x6.1", {"3", "x6.1"}},
                 {"3 sub:toxic", {"3", "sub:toxic"}},
                 {"8.6.1", {"8.6.1"}},
                 {"1.4X", {"1.4X"}},
                 {"3 food", {"3", "food"}}});
}

TEST(WrittenClasses, KeepTheirDescriptions) {
  const Cells cells{{"Class 3,0", {"3"}},
                    {"8 solid", {"8 solid"}},
                    {"3 (6.1) PG II", {"3 PG II", "6.1"}},
                    {"acid, strong", {"acid, strong"}},
                    {"acid + solvent", {"acid", "solvent"}},
                    {"8 solid; 8", {"8 solid"}}};
  for (const auto& one : cells) EXPECT_EQ(written_classes(one.first), one.second) << one.first;
}

TEST(UnNumbers, GetTheirPrefixAndLeadingZeros) {
  for (const char* cell : {"UN0081", "un 0081", "UN-0081", "0081", "81"})
    EXPECT_EQ(un_number_in(cell), "UN0081");
  EXPECT_EQ(un_number_in("NA1993"), "NA1993");
  for (const char* cell : {"", "UN", "12345", "UN1203/1202", "-81", "drum 1"}) {
    EXPECT_EQ(un_number_in(cell), std::nullopt) << cell;
  }
}

}  // namespace
}  // namespace hazroute::test
