#include "drawing/map.hpp"

#include <gmock/gmock.h>

#include "drawing/plan_pictures.hpp"
#include "drawing/text_fit.hpp"
#include "model/distance.hpp"
#include "shape_queries.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::drawing {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

constexpr Rect map_area{{0, 0}, {600, 400}};

double apart(Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y); }

Instance on_earth(Point depot, const std::vector<Point>& customers) {
  Instance instance = test::customers_at(customers, 100);
  instance.geometry = Geometry::geographic;
  instance.depot.position = depot;
  return instance;
}

Shapes drawn_map(const Instance& instance, const MapScene& scene) {
  const MapLayout layout = lay_out_map(instance);
  return draw_map(instance, layout, fit_map(layout, map_area), scene, light_palette());
}

// The opacity of the line between two places; 0 if there is none.
int leg_opacity(const Instance& instance, const Shapes& shapes, CustomerIndex from, CustomerIndex to) {
  const MapLayout layout = lay_out_map(instance);
  const MapFrame frame = fit_map(layout, map_area);
  for (const Segment& line : all<Segment>(shapes)) {
    if (line.from == place_pixel(layout, frame, from) && line.to == place_pixel(layout, frame, to))
      return line.stroke.colour.alpha;
  }
  return 0;
}

TEST(Map, NorthIsUpAndBothAxesShareOneScale) {
  const MapLayout layout = lay_out_map(test::customers_at({{30, 0}, {0, 10}}, 10));
  const MapFrame frame = fit_map(layout, map_area);
  const Vec east = place_pixel(layout, frame, 0) - place_pixel(layout, frame, 2);
  const Vec north = place_pixel(layout, frame, 1) - place_pixel(layout, frame, 2);
  EXPECT_GT(east.x, 400);
  EXPECT_NEAR(north.y, -east.x / 3, 0.01);
}

TEST(Map, ADegreeEastIsHalfADegreeNorthAtSixtyDegrees) {
  const MapLayout layout = lay_out_map(on_earth({10, 59.5}, {{11, 59.5}, {10, 60.5}}));
  EXPECT_NEAR(apart(layout.points[1], layout.points[2]), 111.19, 0.01);  // 6371 km × π / 180
  EXPECT_NEAR(apart(layout.points[0], layout.points[2]), 55.60, 0.01);
}

TEST(Map, ARoundAcrossTheDateLineStaysInOnePiece) {
  const MapLayout layout = lay_out_map(on_earth({179.5, 0}, {{-179.5, 0}}));
  EXPECT_NEAR(layout.points[0].x - layout.points[1].x, 111.19, 0.01);
  EXPECT_NEAR(to_position(layout.projection, layout.points[0]).x, -179.5, 1e-9);
}

TEST(Map, TheScaleBarIsAsLongAsItSays) {
  const Instance instance = on_earth({0, 0}, {{1, 0}});
  const Shapes shapes = drawn_map(instance, {});
  const MapLayout layout = lay_out_map(instance);
  const MapFrame frame = fit_map(layout, map_area);
  const float degree = norm(place_pixel(layout, frame, 0) - place_pixel(layout, frame, 1));
  const Segment bar = all<Segment>(shapes).front();
  ASSERT_THAT(texts_of(shapes), Contains("10 km"));
  EXPECT_NEAR(norm(bar.to - bar.from), degree * 10 / 111.19, 0.05);
}

TEST(Map, AMatrixAloneGivesASchematicThatKeepsItsDistancesAndSaysSo) {
  const Instance real = test::drawn_instance(3, 60, false);
  Instance instance = real;
  const auto place = [&](std::int32_t row) { return row == 0 ? depot_index(real) : row - 1; };
  for (std::int32_t from = 0; from <= 60; ++from) {
    for (std::int32_t to = 0; to <= 60; ++to)
      instance.distances.push_back(leg_distance(real, place(from), place(to)));
  }
  instance.geometry = Geometry::none;
  for (Customer& customer : instance.customers) customer.position = {};
  const MapLayout layout = lay_out_map(instance);
  for (CustomerIndex other = 1; other <= 60; ++other) {
    EXPECT_NEAR(apart(layout.points[other - 1], layout.points[other]), leg_distance(real, other - 1, other),
                0.1);
  }
  EXPECT_THAT(texts_of(drawn_map(instance, {})), Contains(HasSubstr("Schematic")));
}

TEST(Map, CustomersAtOnePlaceCanEachBePointedAt) {
  const MapLayout layout = lay_out_map(test::customers_at({{0, 0}, {0, 0}, {0, 0}}, 10));
  const MapFrame frame = fit_map(layout, map_area);
  for (CustomerIndex place = 0; place <= 3; ++place) {
    EXPECT_TRUE(contains(map_area, place_pixel(layout, frame, place)));
    EXPECT_EQ(place_at(layout, frame, place_pixel(layout, frame, place), 10), place);
  }
}

TEST(Map, ZoomingKeepsWhatIsUnderThePointer) {
  const MapFrame frame{map_area, {5, 7}, 3};
  const MapFrame closer = zoomed(frame, {100, 50}, 4);
  EXPECT_NEAR(apart(from_pixel(closer, {100, 50}), from_pixel(frame, {100, 50})), 0, 1e-9);
  EXPECT_EQ(closer.scale, 12);
}

TEST(Map, OnlyChangedLegsFade) {
  const Instance instance = test::customers_at({{0, 10}, {10, 10}, {10, 0}}, 10);
  const Plan before{{{{0, 1}}, {{2}}}};
  const Plan after{{{{0, 1, 2}}}};
  const Shapes shapes = drawn_map(instance, {.plan = &after, .previous = &before, .change = 0.2F});
  EXPECT_EQ(leg_opacity(instance, shapes, 0, 1), 255);
  EXPECT_EQ(leg_opacity(instance, shapes, 1, 2), 51);   // 0.2 × 255
  EXPECT_EQ(leg_opacity(instance, shapes, 1, 3), 204);  // 0.8 × 255
  EXPECT_EQ(leg_opacity(instance, drawn_map(instance, {.plan = &after, .previous = &before}), 1, 3), 0);
}

TEST(Map, EachRouteCarriesItsNumberBesideItsColour) {
  Instance instance = test::customers_at({{0, 10}, {10, 0}, {-10, 0}}, 10);
  for (Customer& customer : instance.customers) customer.id = "site " + customer.id;
  const Plan plan{{{{0}}, {{1}}, {{2}}}};
  EXPECT_THAT(texts_of(drawn_map(instance, {.plan = &plan})), testing::IsSupersetOf({"1", "2", "3"}));
}

TEST(Map, NamesStayInsideAndNeverOverlap) {
  Instance instance = test::drawn_instance(5, 60, false);
  for (Customer& customer : instance.customers) customer.id = "Site " + customer.id;
  std::vector<Rect> names;
  for (const Text& text : all<Text>(drawn_map(instance, {}))) {
    if (!text.text.starts_with("Site")) continue;
    const float length = text_width(text.text, text.size);
    const float left = text.at.x - length * static_cast<float>(text.align) / 2;
    const Rect name{{left, text.at.y - 5}, {left + length, text.at.y + 5}};
    EXPECT_TRUE(contains(map_area, name.min) && contains(map_area, name.max)) << text.text;
    for (const Rect& other : names) EXPECT_EQ(common_area(name, other), 0) << text.text;
    names.push_back(name);
  }
  EXPECT_GT(names.size(), 40U);
}

TEST(Map, APlanWithUnknownCustomersIsDrawnWithoutThem) {
  const Instance instance = test::customers_at({{3, 4}}, 10);
  const Plan plan{{{{-1, 0, 7}}, {}}};
  const Picture picture = map_picture({instance, plan});
  EXPECT_THAT(picture.title, HasSubstr("10.00 · 2 vehicles"));
  EXPECT_THAT(picture.title, Not(HasSubstr("plan checked")));
}

TEST(TextFit, CutsBetweenCharactersAndWrapsBetweenWords) {
  EXPECT_EQ(fitted("Αθήνα Πειραιάς", 10, 40), "Αθήν…");
  EXPECT_EQ(fitted("Athens", 10, 12), "");
  EXPECT_THAT(wrapped("one two three", 10, 45), ElementsAre("one two", "three"));
}

}  // namespace
}  // namespace hazroute::drawing
