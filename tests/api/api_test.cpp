// The public interface, through its one header.
#include <gmock/gmock.h>

#include "hazroute/hazroute.hpp"

namespace {

namespace hr = hazroute::v1;
using testing::ElementsAre;
using testing::HasSubstr;

hr::Instance two_stops() {
  return hr::read_instance(R"({"format": "hazroute-instance", "version": 1, "name": "two stops",
    "vehicle": {"width": 2, "length": 1, "capacity": 2}, "depot": {"x": 0, "y": 0},
    "customers": [{"id": "A", "x": 3, "y": 4, "demand": 1, "items": [{"width": 1.5, "length": 1}]},
                  {"id": "B", "x": 6, "y": 0, "demand": 1}]})");
}

TEST(PublicInterface, ReadsSolvesChecksAndWrites) {
  const hr::Plan plan = hr::solve(two_stops(), {.work = 1000});
  EXPECT_EQ(plan.cost(), 5 + 5 + 6);
  EXPECT_THAT(hr::check(plan), testing::IsEmpty());
  const hr::Route route = plan.routes().at(0);
  EXPECT_THAT(route.customers, testing::UnorderedElementsAre("A", "B"));
  EXPECT_EQ(route.placements.at(0).customer, "A");
  const hr::Instance again = hr::read_instance(two_stops().to_json());
  EXPECT_EQ(again.name(), "two stops");
  EXPECT_THAT(again.customers(), ElementsAre("A", "B"));
  EXPECT_EQ(hr::read_plan(again, plan.to_json()).to_json(), plan.to_json());
}

TEST(PublicInterface, ListsViolationsAndCarriesOnFromAnInvalidPlan) {
  const hr::Plan partial = hr::read_plan(two_stops(), "Route #1: 2\n");
  EXPECT_THAT(hr::check(partial), ElementsAre("No vehicle visits customer \"A\"."));
  EXPECT_EQ(hr::solve(two_stops(), {.preset = "paper", .start = partial}).cost(), 16);
}

TEST(PublicInterface, StopsWhenAsked) {
  const auto until_a_plan = [](std::optional<double> cost) { return !cost; };
  EXPECT_EQ(hr::solve(two_stops(), {.time_limit = 1e6, .keep_going = until_a_plan}).cost(), 16);
}

TEST(PublicInterface, ThrowsItsOwnErrorForBadInput) {
  using testing::ThrowsMessage;
  EXPECT_THAT([] { hr::read_instance("{", "a.json"); },
              ThrowsMessage<hr::Error>(HasSubstr("a.json, line 1")));
  EXPECT_THROW(hr::solve(two_stops(), {.preset = "fast"}), hr::Error);
  EXPECT_THROW(hr::solve(two_stops(), {.threads = 0}), hr::Error);
  EXPECT_THROW(hr::solve(two_stops(), {.settings = {{"population", "-1"}}}), hr::Error);
}

}  // namespace
