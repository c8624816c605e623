// The readers and writers of instances and plans: JSON, Iori and VRPLIB.
#include <gmock/gmock.h>

#include "io/instance_json.hpp"
#include "io/plan_json.hpp"
#include "io/read_instance.hpp"
#include "io/vrplib_solution.hpp"
#include "model/distance.hpp"
#include "support/input_text.hpp"
#include "support/paths.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr const char* json = R"({"format": "hazroute-instance", "version": 1, "name": "Café €", "unit": "cm",
 "vehicle": {"width": 240, "length": 600, "capacity": 3500, "count": 2},
 "classes": ["3", "4.1", "8", "6.1A"],
 "safety_distance": 100,
 "conflicts": [{"between": ["4.1", "8"], "kind": "partial"},
               {"between": ["3", "8"], "kind": "partial", "distance": 50},
               {"between": ["3", "6.1A"], "kind": "total"}],
 "depot": {"x": 0, "y": 0},
 "customers": [{"id": "A", "x": 3, "y": 4, "demand": 800, "items": [{"width": 80, "length": 120, "class": "8"}]},
               {"id": "B", "x": 6, "y": 0, "demand": 450.5, "items": [{"width": 100, "length": 120}]}]})";

constexpr const char* plan_json = R"({"format": "hazroute-plan", "version": 1, "cost": 16.0,
 "routes": [{"customers": ["A", "B"],
             "placements": [{"customer": "A", "item": 0, "x": 0, "y": 0},
                            {"customer": "B", "item": 0, "x": 80, "y": 0, "rotated": false}]}]})";

constexpr const char* iori =
    "Instance: tiny.dat\r\nClass:  2\r\n    2 --- number of customers (no depot)\r\r\n"
    "    1 --- number of vehicles\r\r\n    3 --- number of items\r\r\nCapacity - height - width of "
    "vehicles\r\r\n"
    "   90  40  20\r\nNode - x - y - demand\r\r\n 0 30.0 40.0 0.0\r\n 1 -37.5 52.0 7.0\r\n 2 49.0 49.0 "
    "30.0\r\n"
    "Node - number of items - h - w for each item\r\r\n 0 0\r\n 1 2 7 9 34 3\r\n 2 1 14 5\r\n";

constexpr const char* vrplib =
    "NAME : tiny\nCOMMENT : (a: b)\nTYPE : CVRP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nCAPACITY : 10\n"
    "NODE_COORD_SECTION\n1 0 0\n2 1 1\n3 0 2.5\nDEMAND_SECTION\n1 0\n2 4\n3 5\nDEPOT_SECTION\n1\n-1\nEOF\n";

Instance read(const std::string& text) { return read_instance(text, "in.txt"); }
std::string refusal(const std::string& text) {
  return refusal_of([&] { read(text); });
}

struct Fault {
  const char* from;
  const char* to;
  const char* message;
};

void expect_refusals(const std::string& valid, std::initializer_list<Fault> faults) {
  for (const Fault& fault : faults) {
    EXPECT_THAT(refusal(replaced(valid, fault.from, fault.to)), HasSubstr(fault.message)) << fault.to;
  }
}

TEST(InstanceJson, ReadsEveryField) {
  const Instance instance = read(json);
  EXPECT_EQ(instance.name, "Café €");
  EXPECT_EQ(instance.vehicles.front(), (Vehicle{whole_length(240), whole_length(600), whole_load(3500), 2}));
  EXPECT_THAT(instance.conflicts,
              ElementsAre(Conflict{1, 2}, Conflict{0, 2, ConflictKind::partial, whole_length(50)},
                          Conflict{0, 3, ConflictKind::total}));
  EXPECT_THAT(instance.customers, ElementsAre(Customer{"A", {3, 4}, whole_load(800), {sized(80, 120, {2})}},
                                              Customer{"B", {6, 0}, Load(450'500), {sized(100, 120)}}));
}

TEST(InstanceJson, WhatIsWrittenReadsBackTheSame) {
  for (std::uint32_t seed = 1; seed <= 12; ++seed) {
    Instance instance = drawn_instance(seed, 8, true);
    if (seed % 2 == 0) instance = with_one_way_streets(instance, seed);
    instance.geometry = Geometry::planar;
    instance.depot.position = {0.1 + 0.2, -1e-9};
    instance.rotation = instance.unloading_order = seed % 3 == 0;
    instance.service = static_cast<Service>(seed % 2);
    instance.customers[0].id = "\"<b>=1+1\\\n100%s 🚚";
    instance.customers[1].items[0].rotatable = false;
    EXPECT_EQ(read_instance_json(write_instance_json(instance)), instance) << seed;
  }
}

TEST(InstanceJson, KeepsMetaAtEveryLevelWithItsOrderAndDigits) {
  const std::string meta = R"({"z":123456789012345678901234567890,"a":[1.10,null,{"é":true}]})";
  std::string text = json;
  for (const char* key : {"\"unit\"", "\"count\"", "\"distance\"", "\"class\"", "\"demand\"", "\"y\": 0}"}) {
    text = replaced(text, key, "\"meta\": " + meta + ", " + key);
  }
  const Instance instance = read(write_instance_json(read(text)));
  for (const Meta& kept :
       {instance.meta, instance.vehicles.front().meta, instance.conflicts[1].meta, instance.depot.meta,
        instance.customers[0].meta, instance.customers[0].items[0].meta}) {
    EXPECT_EQ(kept, meta);
  }
}

TEST(InstanceJson, TakesDegreesAndMatricesWithoutPositions) {
  const Instance degrees = read(replaced(replaced(json, "\"x\"", "\"lon\""), "\"y\"", "\"lat\""));
  EXPECT_NEAR(leg_distance(degrees, 2, 1), 667.17, 0.01);  // 6° of the equator: 6371 × π / 30.
  const Instance matrix = read(R"({"format": "hazroute-instance", "version": 1, "vehicle": {"capacity": 1},
    "customers": [{"id": "A", "demand": 0.30000000000000004}], "distances": [[0, 5], [7, 0]]})");
  EXPECT_EQ(matrix.geometry, Geometry::none);
  EXPECT_EQ(matrix.customers[0].demand, Load(300));
  EXPECT_EQ(leg_distance(matrix, 1, 0), 5);
  EXPECT_EQ(leg_distance(matrix, 0, 1), 7);
}

TEST(InstanceJson, NamesThePlaceAndCauseOfEachFault) {
  expect_refusals(json, {{"\"safety_distance\"", "\"safety_distanse\"",
                          R"(unknown key "safety_distanse". Did you mean "safety_distance"?)"},
                         {"\"class\": \"8\"", "\"class\": \"9\"",
                          R"(in.txt, customer "A", items[0].class: the class "9" is not declared)"},
                         {"\"id\": \"B\"", "\"id\": \"A\"", R"(customer "A": two customers have this id)"},
                         {"450.5", "-1", R"(customer "B": the demand is -1)"},
                         {"450.5", "450.5001", "more than three decimals"},
                         {"450.5", "\"450\"", R"(customer "B", demand: found the text "450")"},
                         {"450.5", "1e999", "line 10"},
                         {"\"width\": 80", "\"width\": 0", R"(customer "A", 1st item: the width is 0)"},
                         {"\"width\": 80", "\"width\": 1e9", "to 500000"},
                         {"\"width\": 240, \"length\": 600, ", "", "it has no floor"},
                         {"\"safety_distance\": 100,", "", "partial but has no distance"},
                         {"\"total\"", "\"total\", \"distance\": 1", "a total conflict has no distance"},
                         {"\"x\": 6, \"y\": 0", "\"lat\": 6, \"lon\": 0", "the same kind of position"},
                         {"\"x\": 6", "\"x\": 6, \"x\": 7", R"(the key "x" stands twice)"},
                         {"\"count\": 2", "\"count\": 2.5", "vehicle.count: 2.5 is not allowed"},
                         {"\"count\": 2", "\"count\": 2,", "line 2, column 72: a comma stands before"},
                         {"\"version\": 1", "\"version\": 2", "newer than this program"},
                         {"\"depot\"", "\"distances\": [[0,1,1],[1,0],[1,1,0]], \"depot\"",
                          "distances[1]: the row has 2 numbers"},
                         {"\"depot\"", "\"distances\": [[0,1,1],[1,0,-1],[1,1,0]], \"depot\"",
                          R"(from customer "A" to customer "B": it is negative)"}});
}

TEST(InstanceJson, RefusesWhatIsPastTheLimits) {
  EXPECT_THAT(refusal("{\"meta\":" + std::string(100'000, '[')), HasSubstr("nested too deeply"));
  EXPECT_THAT(refusal(std::string((64 << 20) + 1, ' ')), HasSubstr("64 MB"));
  std::string crowd = "\"customers\": [";
  for (int i = 0; i < 5000; ++i) crowd += "{},";
  EXPECT_THAT(refusal(replaced(json, "\"customers\": [", crowd)), HasSubstr("at most 5000"));
}

TEST(Readers, RefuseAFileThatIsCutOffAnywhere) {
  // What comes after these marks can be lost without changing the instance.
  const std::string whole_vrplib = vrplib;
  const std::string whole_iori = iori;
  for (const std::string& text : {std::string(json), whole_iori.substr(0, whole_iori.size() - 2),
                                  whole_vrplib.substr(0, whole_vrplib.find("\nDEPOT_SECTION"))}) {
    for (std::size_t size = 0; size < text.size(); ++size)
      EXPECT_NE(refusal(text.substr(0, size)), "accepted") << size;
  }
}

std::string as_utf16(const std::string& utf8, bool big_endian) {
  std::string bytes;
  for (const char c : replaced(replaced(utf8, "é", "\x01"), "€", "\x02")) {
    const int code = c == 1 ? 0xE9 : (c == 2 ? 0x20AC : c);
    bytes +=
        {static_cast<char>(big_endian ? code >> 8 : code), static_cast<char>(big_endian ? code : code >> 8)};
  }
  return bytes;
}

TEST(Readers, TakeEveryEncodingThatWindowsSaves) {
  for (const std::string& bytes :
       {"\xEF\xBB\xBF" + std::string(json), "\xFF\xFE" + as_utf16(json, false),
        "\xFE\xFF" + as_utf16(json, true), as_utf16(json, false),
        replaced(replaced(json, "é", "\xE9"), "€", "\x80"), replaced(json, "\n", "\r"),
        json + std::string("\r\n\x1A"), "```json\n" + std::string(json) + "\n```\n"}) {
    EXPECT_EQ(read(bytes), read(json));
  }
}

TEST(Readers, RecogniseAFileByItsContent) {
  EXPECT_EQ(file_kind(replaced(json, "{\"format\"", R"({"meta": {"format": "hazroute-plan"}, "format")")),
            FileKind::instance);
  EXPECT_EQ(file_kind(plan_json), FileKind::plan);
  EXPECT_EQ(file_kind("Route #1: 1 2\nCost 5"), FileKind::plan);
  EXPECT_EQ(file_kind(replaced(vrplib, " ", "\t")), FileKind::instance);
  EXPECT_EQ(file_kind("Route 4: north\nName;x;y\n"), FileKind::spreadsheet);
  EXPECT_THAT(refusal(plan_json), HasSubstr("this is a \"hazroute-plan\" file"));
  EXPECT_THAT(refusal(" \n"), HasSubstr("empty"));
  EXPECT_THAT(refusal("C101\nCUST NO.  XCOORD.  READY TIME  DUE DATE\n"), HasSubstr("no vehicles are given"));
}

TEST(Iori, AnItemsHeightLiesAlongTheFloor) {
  const Instance instance = read_instance(iori, "data/2l_tiny.txt");
  EXPECT_EQ(instance.name, "2l_tiny");
  EXPECT_EQ(instance.vehicles.front(), (Vehicle{whole_length(20), whole_length(40), whole_load(90), 1}));
  EXPECT_EQ(instance.depot.position, (Point{30, 40}));
  EXPECT_THAT(instance.customers,
              ElementsAre(Customer{"1", {-37.5, 52}, whole_load(7), {sized(9, 7), sized(3, 34)}},
                          Customer{"2", {49, 49}, whole_load(30), {sized(5, 14)}}));
}

TEST(Iori, TakesTabsDecimalCommasAndEmptyLines) {
  EXPECT_EQ(read(replaced(replaced(replaced(iori, " 1 ", "\t1\t"), "37.5", "37,5"), "\r\n", "\n\n")),
            read(iori));
}

TEST(Iori, DropsNoItemOrCustomerSilently) {
  expect_refusals(iori, {{"3 ---", "4 ---", "line 5: the file announces 4 items, but lists 3"},
                         {"2 ---", "1 ---", "line 11"},
                         {"2 ---", "3 ---", "line 12: expected the position of node 3"},
                         {"34 3", "34", "line 14: expected 6 numbers, but found 5"},
                         {"52.0", "5x", "line 10: \"5x\" is not a number"},
                         {"52.0", "1,200", "could mean 1200 or 1.2"},
                         {"14 5\r\n", "14 5\r\n3 1 2 2\r\n", "line 16: there is more data"}});
}

TEST(Vrplib, RoundsEachLegToTheNearestWholeNumber) {
  const Instance instance = read(vrplib);
  EXPECT_THAT(instance.customers,
              ElementsAre(Customer{"2", {1, 1}, whole_load(4)}, Customer{"3", {0, 2.5}, whole_load(5)}));
  EXPECT_EQ(instance.vehicles.front().count, std::nullopt);
  EXPECT_EQ(route_distance(instance, Tour{0, 1}), 1 + 2 + 3);  // 1.41, 1.80 and 2.5.
}

std::string with_matrix(const std::string& layout, const std::string& numbers, int depot = 1) {
  return "DIMENSION: 4\nCAPACITY: 9\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout +
         "\nEDGE_WEIGHT_SECTION\n" + numbers + "\nDEMAND_SECTION\n1 0\n2 1\n3 0\n4 1\nDEPOT_SECTION\n" +
         std::to_string(depot) + "\n-1\n";
}

TEST(Vrplib, ReadsAMatrixInEveryLayout) {
  // The entry for the nodes i < j is ij.
  const std::vector<std::pair<std::string, std::string>> layouts{
      {"FULL_MATRIX", "9999 12 13 14\n12 9999 23 24 13 23\n9999 34 14 24 34 9999"},
      {"UPPER_ROW", "12 13 14 23 24 34"},
      {"LOWER_ROW", "12 13 23 14 24 34"},
      {"UPPER_DIAG_ROW", "0 12 13 14 0 23 24 0 34 0"},
      {"LOWER_DIAG_ROW", "0 12 0 13 23 0 14 24 34 0"},
      {"UPPER_COL", "12 13 23 14 24 34"},
      {"LOWER_COL", "12 13 14 23 24 34"},
      {"UPPER_DIAG_COL", "0 12 0 13 23 0 14 24 34 0"},
      {"LOWER_DIAG_COL", "0 12 13 14 0 23 24 0 34 0"}};
  for (const auto& layout : layouts) {
    EXPECT_THAT(read(with_matrix(layout.first, layout.second)).distances,
                ElementsAre(0, 12, 13, 14, 12, 0, 23, 24, 13, 23, 0, 34, 14, 24, 34, 0))
        << layout.first;
  }
  EXPECT_THAT(refusal(with_matrix("LOWER_ROW", "1 2 3")), HasSubstr("has 3 numbers, but LOWER_ROW needs 6"));
}

TEST(Vrplib, MovesAnyDepotToTheFrontOfAnAsymmetricMatrix) {
  const Instance instance =
      read(with_matrix("FULL_MATRIX", "0 12 13 14 21 0 23 24 31 32 0 34 41 42 43 0", 3));
  EXPECT_EQ(instance.customers[2].id, "4");
  EXPECT_THAT(instance.distances, ElementsAre(0, 31, 32, 34, 13, 0, 12, 14, 23, 21, 0, 24, 43, 41, 42, 0));
}

TEST(Vrplib, RefusesByNameWhatItDoesNotModel) {
  expect_refusals(vrplib, {{"EOF", "TIME_WINDOW_SECTION\n1 0 9", "TIME_WINDOW_SECTION lacks node 2"},
                           {"EOF", "BACKHAUL_SECTION\n2", "backhauls"},
                           {"1\n-1", "1\n2\n-1", "several depots"},
                           {"EUC_2D", "GEO", "\"GEO\""},
                           {"EOF", "MAX_STOPS : 3", "\"MAX_STOPS\" is no keyword"},
                           {"2 4\n", "", "DEMAND_SECTION lacks node 2"},
                           {"2 4\n", "3 4\n", "node 3 is also on line 13"}});
}

TEST(Vrplib, ASolutionCountsCustomersFromOne) {
  const Instance instance = read(vrplib);
  EXPECT_EQ(write_vrplib_solution(instance, {{{{1}}, {{0}}}}), "Route #1: 2\nRoute #2: 1\nCost 8\n");
  const PlanFile file = read_plan("Route #1: 2 1 7\r\nCost: 6\r\n", "a.sol", instance);
  EXPECT_THAT(tours_of(file.plan), ElementsAre(Tour{1, 0}));
  EXPECT_EQ(file.strays.size(), 1U);
}

TEST(PublicFiles, EveryPublishedSolutionHasItsPublishedCost) {
  if (!data_path("cvrplib")) GTEST_SKIP() << "HAZROUTE_DATA is not set";
  for (const std::string name : {"A-n32-k5", "B-n31-k5", "CMT1", "E-n13-k4", "E-n22-k4", "E-n31-k7",
                                 "F-n72-k4", "ORTEC-n242-k12", "P-n16-k8", "X-n101-k25", "X-n1001-k43"}) {
    Instance instance = read(read_file(*data_path("cvrplib/" + name + ".vrp")));
    if (name == "CMT1") instance.rounding = Rounding::none;
    const PlanFile file = read_plan(read_file(*data_path("cvrplib/" + name + ".sol")), name, instance);
    EXPECT_TRUE(file.cost.has_value());
    EXPECT_THAT(check_plan_file(instance, file), IsEmpty()) << name;
  }
}

TEST(PublicFiles, EveryIoriInstanceIsRead) {
  if (!data_path("iori")) GTEST_SKIP() << "HAZROUTE_DATA is not set";
  std::size_t largest = 0;
  for (int graph = 1; graph <= 36; ++graph) {
    for (int kind = 1; kind <= 5; ++kind) {
      const std::string number = std::to_string(10000 + graph * 100 + kind).substr(1);
      largest =
          std::max(largest, read(read_file(*data_path("iori/2l_cvrp" + number + ".txt"))).customers.size());
    }
  }
  EXPECT_EQ(largest, 255U);
}

std::string findings(const std::string& plan) {
  const Instance instance = read(json);
  std::string lines;
  for (const Violation& one : check_plan_file(instance, read_plan(plan, "", instance)))
    lines += one.message + "\n";
  return lines;
}

TEST(PlanJson, WhatAPlanClaimsIsChecked) {
  EXPECT_EQ(findings(plan_json), "");
  EXPECT_EQ(findings(replaced(plan_json, "16.0", "15.9")),
            "The plan states a cost of 15.9, but its routes cost 16.\n");
  EXPECT_THAT(findings(replaced(plan_json, "\"B\"]", "\"B\", \"Z\"]")), HasSubstr("has no customer \"Z\""));
  EXPECT_THAT(findings(replaced(plan_json, "\"B\", \"item\": 0", "\"B\", \"item\": 3")),
              HasSubstr("has no item 3"));
  EXPECT_THAT(refusal_of([] { findings(replaced(plan_json, "rotated", "rotate")); }),
              HasSubstr("Did you mean"));
}

TEST(PlanJson, KeepsAllThatRepeatsItsRun) {
  const Instance instance = read(json);
  const Plan plan = read_plan(plan_json, "", instance).plan;
  RunRecord run{.spec = {preset_settings(Preset::tuned), UINT32_MAX, 3, plan},
                .work = 1LL << 40,
                .flags = {"--rotation"}};
  set_setting(run.spec.settings.parameters, "local_search_rate", "0.3");
  const std::string text = write_plan_json(instance, plan, run);
  const PlanFile file = read_plan_json(text, instance);
  EXPECT_EQ(file.plan, plan);
  EXPECT_EQ(file.run, run);
  EXPECT_THAT(text, HasSubstr("\"cost\": 16,\n  \"feasible\": true"));
  EXPECT_THAT(write_plan_json(instance, {}), HasSubstr("\"feasible\": false"));

  const PlanFile later = read_plan_json(replaced(text, "local_search_rate", "a_later_setting"), instance);
  EXPECT_EQ(later.plan, plan);
  EXPECT_EQ(later.run, std::nullopt);
}

}  // namespace
}  // namespace hazroute::test
