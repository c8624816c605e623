#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <span>

#include <gmock/gmock.h>

#include "features/access/state/display.hpp"
#include "features/access/state/page_words.hpp"
#include "features/access/state/scheme.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::web {
namespace {

using drawing::Colour;
using drawing::rgb;
using testing::HasSubstr;
using Triple = std::array<double, 3>;
using Matrix = std::array<Triple, 3>;

// Normal sight; then protanopia, deuteranopia and tritanopia on linear RGB, from Machado, Oliveira and
// Fernandes (2009) at severity 1.
constexpr std::array<Matrix, 4> sights{
    {{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}},
     {{{0.152286, 1.052583, -0.204868}, {0.114503, 0.786281, 0.099216}, {-0.003882, -0.048116, 1.051998}}},
     {{{0.367322, 0.860646, -0.227968}, {0.280085, 0.672501, 0.047413}, {-0.011820, 0.042940, 0.968881}}},
     {{{1.255528, -0.076749, -0.178779}, {-0.078411, 0.930809, 0.147602}, {0.004733, 0.691367, 0.303900}}}}};
constexpr Matrix to_xyz{{{0.4124, 0.3576, 0.1805}, {0.2126, 0.7152, 0.0722}, {0.0193, 0.1192, 0.9505}}};

Triple times(const Matrix& matrix, const Triple& v) {
  const auto row = [&](int i) { return matrix[i][0] * v[0] + matrix[i][1] * v[1] + matrix[i][2] * v[2]; };
  return {row(0), row(1), row(2)};
}

Triple linear(Colour colour) {
  const auto part = [](double byte) {
    const double value = byte / 255;
    return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
  };
  return {part(colour.red), part(colour.green), part(colour.blue)};
}

Triple cielab(Colour colour, const Matrix& sight) {
  Triple seen = times(sight, linear(colour));
  for (double& part : seen) part = std::clamp(part, 0.0, 1.0);
  const Triple xyz = times(to_xyz, seen);
  const auto f = [](double t) { return t > 0.008856 ? std::cbrt(t) : 7.787 * t + 16.0 / 116; };
  const double y = f(xyz[1]);
  return {116 * y - 16, 500 * (f(xyz[0] / 0.9505) - y), 200 * (y - f(xyz[2] / 1.089))};
}

// The least CIELAB distance between two of them, for any of the four sights.
double least_difference(std::span<const Colour> colours) {
  double least = 1000;
  for (const Matrix& sight : sights) {
    for (std::size_t i = 0; i < colours.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const Triple a = cielab(colours[i], sight);
        const Triple b = cielab(colours[j], sight);
        least = std::min(least, std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]));
      }
    }
  }
  return least;
}

// As WCAG 2 defines it.
double contrast(Colour a, Colour b) {
  const double first = times(to_xyz, linear(a))[1] + 0.05;
  const double second = times(to_xyz, linear(b))[1] + 0.05;
  return std::max(first / second, second / first);
}

std::array<Scheme, 4> all_schemes() {
  return {scheme_for(false, false), scheme_for(true, false), scheme_for(false, true), scheme_for(true, true)};
}

TEST(Colours, TheMeasuresKnowAPairThatIsConfusedAndTheGreatestContrast) {
  EXPECT_LT(least_difference(std::array{rgb(0xD62728), rgb(0x2CA02C)}), 10);  // Matplotlib's red and green.
  EXPECT_NEAR(contrast(rgb(0x000000), rgb(0xFFFFFF)), 21, 0.01);
}

TEST(Colours, RoutesAndClassesDifferToColourBlindEyesAboutAsMuchAsOkabeAndItosPalette) {
  const double standard =
      least_difference(std::array{rgb(0x0072B2), rgb(0xE69F00), rgb(0x009E73), rgb(0xCC79A7), rgb(0x56B4E9),
                                  rgb(0xD55E00), rgb(0xF0E442), rgb(0x000000)});
  for (const Scheme& scheme : all_schemes()) {
    EXPECT_GT(least_difference(scheme.palette.routes), standard * 0.95);
    EXPECT_GT(least_difference(scheme.palette.classes), standard * 0.95);
  }
}

TEST(Colours, TextHasTheContrastThatWcagAsksOnEveryGround) {
  for (const Scheme& scheme : all_schemes()) {
    const drawing::Palette& palette = scheme.palette;
    for (const Colour ground : {palette.paper, scheme.page, scheme.well}) {
      for (const Colour text :
           {palette.ink, palette.muted, palette.accent, palette.conflict, scheme.good, scheme.warning}) {
        EXPECT_GE(contrast(text, ground), 4.5);
      }
    }
    EXPECT_GE(contrast(scheme.on_accent, palette.accent), 4.5);
    EXPECT_GE(contrast(scheme.faint, palette.paper), 3);
    for (const Colour badge : palette.routes) EXPECT_GE(contrast(text_colour_on(badge), badge), 4.5);
    for (const Colour diamond : palette.classes) EXPECT_GE(contrast(text_colour_on(diamond), diamond), 4.5);
  }
}

TEST(Display, VersionOneIsWrittenAndReadAndAnythingElseGivesTheDefaults) {
  const Display chosen{ThemeChoice::dark, true};
  EXPECT_EQ(
      read_display(R"({"format": "hazroute-display", "version": 1, "theme": "dark", "projector": true})"),
      chosen);
  EXPECT_EQ(read_display(write_display(chosen)), chosen);
  for (const char* text :
       {"", "{", "[]", R"({"format": "hazroute-display", "version": 1, "theme": "pink"})"}) {
    EXPECT_EQ(read_display(text), Display{}) << text;
  }
}

TEST(Display, ProjectorModeEnlargesEveryScreenThatHasRoom) {
  EXPECT_EQ(projector_magnification(1920, 1080), 1.875F);
  EXPECT_EQ(projector_magnification(1280, 720), 1.25F);
  EXPECT_EQ(projector_magnification(1024, 768), 1.25F);
  EXPECT_EQ(projector_magnification(320, 568), 1);
}

TEST(PlanTables, HaveARowForEachVehicleStopAndItemWhateverTheNames) {
  Instance instance = test::floor_with(20, 40, {test::sized(10, 10), test::sized(5, 8)});
  instance.customers[0].id = "tab\there";
  instance.customers[0].position = {3, 4};
  instance.customers[1].id = "two\nlines";
  instance.customers[1].position = {6, 0};
  Stage stage;
  stage.set_instance(std::make_shared<const Instance>(instance));
  EXPECT_EQ(plan_tables(stage), "");

  Plan plan;
  plan.routes.push_back({{0, 1}, {Placement{0, 0}, Placement{1, 0}}});
  stage.show_plan(std::make_shared<const Plan>(plan), "Best plan");
  const std::string text = plan_tables(stage);
  EXPECT_THAT(text, HasSubstr("overlap"));
  // 5 + 5 + 6 long, with 140 of 800 squares covered.
  EXPECT_THAT(text, testing::ContainsRegex("\n1\ttab here, two lines\t16[.0]*\t[^\t]*\t18%\n"));
  EXPECT_THAT(text, HasSubstr("\nStops of vehicle 1\nStop\tCustomer\tGoods\n1\ttab here\t"));
  EXPECT_THAT(text, HasSubstr("\n2a\ttwo lines\t5 × 8"));
}

}  // namespace
}  // namespace hazroute::web
