#include "drawing/floor.hpp"

#include <gmock/gmock.h>

#include "drawing/floor_gaps.hpp"
#include "drawing/floor_story.hpp"
#include "drawing/legend.hpp"
#include "drawing/loading_words.hpp"
#include "drawing/svg.hpp"
#include "drawing/words.hpp"
#include "png/raster.hpp"
#include "shape_queries.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::drawing {
namespace {

using test::sized;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsSupersetOf;
using testing::Not;

constexpr Rect area{{0, 0}, {800, 400}};

// Two drums that must keep 1 m apart, and a pallet, on a floor too narrow to keep them abreast.
Instance drums() {
  Instance instance = test::floor_with(120, 400, {sized(60, 60, {0}), sized(60, 60, {1}), sized(80, 120)});
  instance.unit = "cm";
  instance.classes = {"8 acids", "4.1 flammable solids", "unused"};
  test::keep_apart(instance, 0, 1, 100);
  return instance;
}

Placement at(CustomerIndex customer, std::int64_t x, std::int64_t y, bool rotated = false) {
  return {customer, 0, whole_length(x), whole_length(y), rotated};
}

Shapes drawn(const Instance& instance, const FloorScene& scene) {
  return draw_floor(instance, fit_floor(instance, area, scene.route), scene, light_palette());
}

std::vector<std::string> texts_with_violations(const Instance& instance, const Route& route) {
  const std::vector<Violation> violations = check_route(instance, route, 0);
  return texts_of(drawn(instance, {.route = &route, .violations = violations}));
}

TEST(Floor, LiesWithItsFrontWallLeftAndItsDoorRight) {
  const Instance instance = drums();
  const FloorFrame frame = fit_floor(instance, area);
  EXPECT_NEAR(width(frame.floor) / height(frame.floor), 400.0 / 120, 1e-3);
  const Shapes shapes = drawn(instance, {});
  EXPECT_GT(place_of(shapes, "Door").x, frame.floor.max.x);
  EXPECT_NEAR(place_of(shapes, "1.0 m").x, frame.floor.min.x + width(frame.floor) / 4, 0.01);
}

TEST(Floor, ATurnedItemSwapsItsSides) {
  const Instance instance = drums();
  const FloorFrame frame = fit_floor(instance, area);
  const Layout turned{at(2, 0, 0, true)};
  EXPECT_EQ(placement_at(instance, frame, turned, 1, to_pixel(frame, {whole_length(110), whole_length(70)})),
            0);
  EXPECT_EQ(placement_at(instance, frame, turned, 1, to_pixel(frame, {whole_length(70), whole_length(110)})),
            std::nullopt);
  EXPECT_EQ(item_words(instance, turned[0]), "80 × 120 cm, turned");
}

TEST(Floor, AnItemShowsItsStopAndItsClassInWriting) {
  const Instance instance = drums();
  const Route route{{2, 1, 0}, {at(0, 0, 0), at(1, 0, 175), at(2, 0, 280)}};
  const Shapes shapes = drawn(instance, {.route = &route, .item_numbers = true});
  const Rect first = to_rect(fit_floor(instance, area), box_of(instance, route.placements[0]));
  EXPECT_TRUE(contains(first, place_of(shapes, "3a")));
  EXPECT_TRUE(contains(first, place_of(shapes, "8")));
  EXPECT_THAT(texts_of(shapes), Contains("1.15 m"));  // 175 − 60 cm
}

TEST(Floor, GapsRunBetweenEdgesAlongOneAxis) {
  const Instance instance = drums();
  const Layout layout{at(0, 0, 0), at(2, 0, 60), at(1, 60, 190)};
  EXPECT_THAT(tightest_gaps(instance, ConflictTable(instance), layout),
              ElementsAre(Gap{0, 2, whole_length(100), whole_length(130)}));
}

TEST(Floor, ARefusedDrumMeetsTheZoneAndThenSettlesBehindTheArrow) {
  const Instance instance = drums();
  const LoadingStory story = shelf_story(instance, Cargo(instance), {0, 1});
  const FloorFrame frame = fit_floor(instance, area);
  const auto centimetres_from_front = [&](float progress) {
    return (arrival(instance, frame, {.story = &story, .step = 1, .progress = progress}).rect.min.x -
            frame.floor.min.x) /
           frame.scale;
  };
  EXPECT_GT(centimetres_from_front(0.01F), 350);
  EXPECT_LT(centimetres_from_front(0.4F), 160 - 1);
  EXPECT_NEAR(centimetres_from_front(0.9F), 160, 0.01);
  const Vec figure = place_of(drawn(instance, {.story = &story, .step = 2}), "1.0 m");
  EXPECT_NEAR((figure.x - frame.floor.min.x) / frame.scale, 110, 0.01);
  EXPECT_THAT(step_words(instance, story, 1), HasSubstr("must keep 1.0 m"));
}

TEST(Floor, RedMeansAConflictAndNothingElse) {
  const Instance instance = drums();
  const auto red_pixels = [&](const Tour& customers) {
    const LoadingStory story = shelf_story(instance, Cargo(instance), customers);
    const Raster raster =
        rasterise({area.max, rgb(0xFFFFFF), "", drawn(instance, {.story = &story, .step = 2})}, 1);
    std::int32_t red = 0;
    for (std::size_t i = 0; i < raster.pixels.size(); i += 3) {
      red += raster.pixels[i] > raster.pixels[i + 1] + 100 && raster.pixels[i] > raster.pixels[i + 2] + 100
                 ? 1
                 : 0;
    }
    return red;
  };
  EXPECT_EQ(red_pixels({0, 2}), 0);
  EXPECT_GT(red_pixels({0, 1}), 100);
}

TEST(Floor, EachKindOfViolationHasItsOwnSign) {
  Instance instance = drums();
  EXPECT_THAT(texts_with_violations(instance, {{0, 1}, {at(0, 0, 0), at(1, 0, 100)}}),
              Contains("0.4 m < 1.0 m"));
  EXPECT_THAT(texts_with_violations(instance, {{0, 2}, {at(0, 0, 0), at(2, 0, 30)}}), Contains("overlap"));
  EXPECT_THAT(texts_with_violations(instance, {{2}, {at(2, 0, 300)}}), Contains("off the floor"));
  EXPECT_THAT(texts_with_violations(instance, {{2}, {at(2, 0, 0, true)}}), Contains("must not turn"));
  EXPECT_THAT(texts_with_violations(instance, {{2}, {at(2, 0, 0), at(2, 0, 200)}}), Contains("loaded twice"));
  EXPECT_THAT(texts_with_violations(instance, {{2}, {at(2, 0, 0), at(0, 0, 200)}}),
              Contains("wrong vehicle"));
  instance.unloading_order = true;
  EXPECT_THAT(texts_with_violations(instance, {{0, 2}, {at(0, 0, 0), at(2, 0, 200)}}),
              Contains("in the way"));
  instance.conflicts = {{0, 1, ConflictKind::total}};
  EXPECT_THAT(texts_with_violations(instance, {{1, 0}, {at(0, 0, 0), at(1, 0, 300)}}),
              Contains("never together"));
}

TEST(Floor, FiguresNeverCoverEachOther) {
  Instance instance = test::floor_with(240, 240, std::vector<Item>(9, sized(60, 60, {0})));
  test::keep_apart(instance, 0, 0, 100);
  Route route{test::all_customers(instance)};
  for (const CustomerIndex one : route.customers)
    route.placements.push_back(at(one, one % 3 * 90L, one / 3 * 90L));
  const std::vector<Violation> violations = check_route(instance, route, 0);
  std::vector<Rect> figures;
  for (const Text& text : all<Text>(drawn(instance, {.route = &route, .violations = violations}))) {
    if (text.text != "30 < 100") continue;
    const Rect figure = around(text.at, {54, 14});
    for (const Rect& other : figures) EXPECT_EQ(common_area(figure, other), 0);
    figures.push_back(figure);
  }
  EXPECT_GE(figures.size(), 4U);
}

TEST(Floor, AnItemMilesAwayLeavesTheFloorInSight) {
  const Instance instance = drums();
  const Route route{{0}, {at(0, -400'000, 400'000), {9, 9}}};
  EXPECT_GT(width(fit_floor(instance, area, &route).floor), 100);
  EXPECT_THAT(texts_with_violations(instance, route), Contains("Door"));
}

TEST(Legend, ShowsTheClassesInUseAndTheirRule) {
  const Instance instance = drums();
  const LegendFrame frame = fit_legend(instance, nullptr, {{0, 0}, {200, 240}});
  const auto texts = texts_of(draw_legend(instance, ConflictTable(instance), frame, {}, light_palette()));
  EXPECT_THAT(texts, IsSupersetOf({"8", "4.1", "8 acids", "1.0 m apart"}));
  EXPECT_THAT(texts, Not(Contains(HasSubstr("unused"))));
  EXPECT_EQ(legend_pair_at(frame, frame.origin + Vec{1.5F, 0.5F} * frame.cell), ClassPair(0, 1));
}

TEST(Legend, WhereRoomIsShortThoseOnBoardComeFirst) {
  Instance instance =
      test::floor_with(100, 100, {sized(1, 1, {0}), sized(1, 1, {1}), sized(1, 1, {2}), sized(1, 1, {3})});
  test::keep_apart(instance, 1, 2, 5);
  const Route route{{3}};
  const LegendFrame frame = fit_legend(instance, &route, {{0, 0}, {60, 400}});
  EXPECT_THAT(frame.classes, ElementsAre(0, 3));
  EXPECT_EQ(frame.left_out, 2);
}

TEST(Words, LengthsAreNeverRounded) {
  Instance instance;
  instance.unit = "mm";
  EXPECT_EQ(length_words(instance, whole_length(851)), "0.851 m");
  EXPECT_EQ(length_words(instance, Length(850'500)), "850.5 mm");
  instance.unit = "in";
  EXPECT_EQ(length_words(instance, whole_length(48)), "48 in");
  EXPECT_EQ(percent_words(0.999), "99%");
  EXPECT_EQ(load_words(whole_load(2900), whole_load(12500), {.weight = "kg"}), "2,900 of 12,500 kg");
}

TEST(Words, NoTwoClassesShareASign) {
  Instance instance;
  instance.classes = {"8 acids", "8 alkalis", "foodstuffs", "4.1"};
  EXPECT_NE(class_sign(instance, 0), class_sign(instance, 1));
  EXPECT_EQ(class_sign(instance, 2), "fo");
  EXPECT_EQ(class_sign(instance, 3), "4.1");
}

TEST(Svg, AnyBytesBecomeWellFormedText) {
  EXPECT_EQ(markup_text("<b>\"x\"&'é"), "&lt;b&gt;&quot;x&quot;&amp;&#39;é");
  EXPECT_EQ(markup_text("a\x01z\xFFz\xED\xA0\x80"), "a�z�z���");
}

TEST(Raster, AShapeCoversItsOwnArea) {
  const auto ink = [](const Shape& shape) {
    const Raster raster = rasterise({{100, 100}, rgb(0x000000), "", {shape}}, 2);
    double sum = 0;
    for (const std::uint8_t part : raster.pixels) sum += part / (255.0 * 3 * 4);
    return sum;
  };
  const Colour white = rgb(0xFFFFFF);
  EXPECT_NEAR(ink(Rectangle{{{10, 10}, {40, 30}}, white}), 600, 0.5);
  EXPECT_NEAR(ink(Circle{{50, 50}, 20, white}), 1256.6, 1);
  EXPECT_NEAR(ink(Polygon{{{10, 10}, {70, 10}, {10, 50}}, white}), 1200, 2);
  EXPECT_NEAR(ink(Segment{{10, 10}, {70, 90}, {white, 3}}), 300, 2);
  EXPECT_NEAR(ink(Segment{{-500, 50}, {500, 50}, {white, 2}}), 200, 0.5);
}

}  // namespace
}  // namespace hazroute::drawing
