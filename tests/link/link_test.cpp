#include "io/link/link.hpp"

#include <gmock/gmock.h>

#include "io/link/fragment.hpp"
#include "io/link/link_bytes.hpp"
#include "io/samples.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"
#include "model/limits.hpp"
#include "model/random.hpp"
#include "run/solve.hpp"
#include "support/solver_instances.hpp"

namespace hazroute {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

constexpr std::string_view address = "https://example.github.io/hazroute/";

Link solved(Instance instance, Preset preset = Preset::paper) {
  const Problem problem(instance);
  const RunSpec spec{preset_settings(preset), 4'000'000'000};
  const RunResult result = solve(problem, spec, {.limits = {.work = 2000}});
  RunSpec other = spec;
  other.settings.parameters.start = StartKind::random;
  return {.instance = std::move(instance),
          .run = result.record,
          .best = result.plan,
          .shown = solve(problem, other, {.limits = {.work = 1}}).plan};
}

void expect_round_trip(const Link& link) { EXPECT_TRUE(read_link(link_url(address, link)) == link); }

TEST(LinkBytes, ValuesAreTheBytesWorkedByHand) {
  LinkWriter out;
  out.number(300);      // 300 = 44 + 2 × 128
  out.amount(120'000);  // 12 steps of 10,000: 24 × 4 + 3
  out.real(-0.3);       // −3 with 1 decimal: 5 × 16 + 1
  out.maybe(std::nullopt);
  out.text("é");
  EXPECT_EQ(out.take(), std::string("\xAC\x02\x63\x51\x00\x02\xC3\xA9", 8));
}

TEST(LinkBytes, NoRealNumberIsRounded) {
  for (const double value :
       {0.0, 0.1, 1.0 / 3, -48.858370123, 1e12, 1e-300, 123456789.123456789, 0.1 + 0.2}) {
    LinkWriter out;
    out.real(value);
    const std::string bytes = out.take();
    EXPECT_EQ(LinkReader(bytes).real(), value);
  }
}

TEST(Link, EverySampleComesBackWithItsRunAndPlans) {
  for (const Sample& sample : list_samples()) {
    SCOPED_TRACE(sample.id);
    const Instance instance = read_sample(sample);
    const bool shelves_serve = !instance.rotation && !instance.unloading_order && !has_day_rules(instance);
    expect_round_trip(shelves_serve ? solved(instance) : Link{.instance = instance});
  }
}

TEST(Link, EveryOptionalPartComesBack) {
  Link link = solved(test::with_one_way_streets(test::drawn_instance(5, 9, true), 2));
  Instance& instance = *link.instance;
  instance.name = "<b>Δ</b> 100%s a##b";
  instance.rotation = instance.unloading_order = true;
  instance.service = Service::collection;
  instance.vehicles.front().count = 9;
  instance.meta = instance.depot.meta = instance.vehicles.front().meta = R"({"a":[1,"x"]})";
  instance.customers[1].meta = instance.customers[1].items[0].meta = instance.conflicts[0].meta = "[0.10]";
  instance.customers[2].items[0].rotatable = false;
  link.run->spec.start = link.shown;
  link.run->spec.islands = limits::islands;
  link.run->spec.settings.parameters.local_search_rate = 0.35;
  link.run->flags = {"--vehicles", "9"};
  link.sections["lesson"] = std::string("\0\xFF any bytes", 12);
  expect_round_trip(link);
}

TEST(Link, ASymmetricMatrixComesBack) {
  Instance instance = test::customers_at({{1, 0}, {2, 0}}, 5);
  instance.distances = {0, 1.5, 2, 1.5, 0, 7, 2, 7, 0};
  expect_round_trip({.instance = instance});
}

TEST(Link, AFaultyPlanComesBackWithItsFaults) {
  Link link = solved(test::drawn_instance(6, 12, false));
  std::vector<Route>& routes = link.shown->routes;
  routes[0].placements[0].x = Length(-1501);
  routes[0].placements[0].rotated = true;
  routes[0].placements.push_back(routes[0].placements[0]);
  routes[0].placements.push_back(routes[1].placements[0]);
  routes[1].customers.push_back(routes[1].customers[0]);
  routes.emplace_back();
  expect_round_trip(link);
}

// Names, places and sizes drawn at random compress worse than real ones.
TEST(Link, TwentyFiveNamedCustomersWithSixtyItemsFitInMailAndChat) {
  Random random(1, 0);
  Instance instance = test::drawn_instance(1, 25, true);
  instance.geometry = Geometry::geographic;
  instance.depot.position = {4.07436, 48.29735};
  instance.vehicles.front() = {whole_length(245), whole_length(720), whole_load(7500)};
  for (std::int32_t i = 0; i < 25; ++i) {
    Customer& customer = instance.customers[i];
    customer.id = "Site ";
    for (int letter = 0; letter < 10; ++letter) customer.id += static_cast<char>('a' + random.below(26));
    customer.position = {(400'000 + random.below(99'999)) / 1e5, (4'800'000 + random.below(99'999)) / 1e5};
    customer.demand = Load(100 * (1000 + random.below(9000)));
    customer.items.clear();
    for (int item = 0; item < (i < 10 ? 3 : 2); ++item) {
      customer.items.push_back(test::sized(40 + random.below(80), 40 + random.below(120), {i % 4}));
    }
  }
  EXPECT_LE(link_url(address, solved(instance)).size(), longest_safe_link);
}

TEST(Link, IsFoundAsMailAndChatLeaveIt) {
  const Link link = solved(test::drawn_instance(2, 6, true));
  const std::string url = link_url(std::string(address) + "?embed#old", link);
  const std::string wrapped = url.substr(0, 70) + "\r\n" + url.substr(70, 30) + "%20%0A" + url.substr(100);
  for (const std::string& text : {" " + url + "\n", "<" + url + ">", url + ").", wrapped, link_fragment(link),
                                  "#" + link_fragment(link)}) {
    EXPECT_TRUE(is_link(text) && read_link(text) == link) << text;
  }
  for (const char* text :
       {"", "v1.2 of my round\ncustomer,x,y", "https://example.org/#top", "{\"a\": \"#v1.e\"}"}) {
    EXPECT_FALSE(is_link(text)) << text;
  }
}

TEST(Link, CutOrChangedAnywhereIsRefusedAsDamaged) {
  const std::string fragment = "#" + link_fragment({.instance = test::drawn_instance(2, 4, true)});
  const auto damaged = ThrowsMessage<InputError>(HasSubstr("damaged or cut off"));
  // The last two characters may hold nothing but padding.
  for (std::size_t at = 4; at + 2 < fragment.size(); ++at) {
    EXPECT_THAT([&] { read_link(fragment.substr(0, at)); }, damaged) << at;
    std::string changed = fragment;
    changed[at] = changed[at] == 'z' ? 'M' : 'z';
    EXPECT_THAT([&] { read_link(changed); }, damaged) << at;
  }
}

TEST(Link, ThatGivesAnItemOneClassTwiceIsRefused) {
  Instance instance = read_sample(sample_named("five-customers"));
  instance.customers[0].items[0].classes = {1, 1};
  EXPECT_THAT([&] { read_link(link_fragment({.instance = instance})); },
              ThrowsMessage<InputError>(HasSubstr(R"(the class "4.1 flammable solids" twice)")));
}

TEST(Link, OfALaterVersionSaysSo) {
  EXPECT_THAT([] { read_link("#v2.abc"); }, ThrowsMessage<InputError>(HasSubstr("newer hazroute")));
}

TEST(Link, WithAnUnknownPresetKeepsItsPlanAndLosesOnlyItsRun) {
  const Link link = solved(test::drawn_instance(2, 6, true));
  LinkSections sections = unpack_fragment(link_fragment(link));
  sections["run"].replace(sections["run"].find("paper"), 5, "later");
  const Link read = read_link(pack_fragment(sections));
  EXPECT_TRUE(read.run_unknown && !read.run);
  EXPECT_EQ(read.best, link.best);
}

TEST(Link, ThatUnpacksPastTheLimitIsRefused) {
  const std::string fragment = pack_fragment({{"x", std::string(limits::link_bytes, 'x')}});
  EXPECT_THAT([&] { read_link(fragment); }, ThrowsMessage<InputError>(HasSubstr("more than 64 MB")));
}

// The checksum is right in these, so the sections' own readers must hold.
TEST(Link, WithAnyByteOfASectionChangedIsRefusedOrSafeToCheck) {
  const LinkSections sections = unpack_fragment(link_fragment(solved(test::drawn_instance(8, 5, true))));
  Random random(9, 0);
  std::int32_t read = 0;
  std::int32_t refused = 0;
  for (const auto& [name, bytes] : sections) {
    for (std::size_t trial = 0; trial < bytes.size() * 3; ++trial) {
      LinkSections changed = sections;
      changed[name][trial / 3] = static_cast<char>(random.below(trial % 3 == 0 ? 256 : 8));
      try {
        const Link link = read_link(pack_fragment(changed));
        for (const Route& route : link.best->routes) {
          for (const Placement& one : route.placements) {
            EXPECT_LT(one.item, count_of(link.instance->customers.at(one.customer).items));
          }
        }
        test::violations_of(*link.instance, *link.best);
        ++read;
      } catch (const InputError&) {
        ++refused;
      }
    }
  }
  EXPECT_GT(read, 0);
  EXPECT_GT(refused, 0);
}

}  // namespace
}  // namespace hazroute
