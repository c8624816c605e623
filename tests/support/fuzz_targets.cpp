#include "support/fuzz_targets.hpp"

#include <algorithm>

#include "assets/assets.hpp"
#include "features/lessons/state/lesson_file.hpp"
#include "io/apply_rules.hpp"
#include "io/instance_json.hpp"
#include "io/link/fragment.hpp"
#include "io/plan_csv.hpp"
#include "io/plan_json.hpp"
#include "io/read_instance.hpp"
#include "io/samples.hpp"
#include "io/sheet/distance_table.hpp"
#include "io/sheet/round.hpp"
#include "model/error.hpp"
#include "model/validate.hpp"
#include "support/goods.hpp"
#include "support/stored_workbook.hpp"
#include "worker/protocol.hpp"

namespace hazroute::test {
namespace {

using namespace std::string_literals;

const Instance& five_customers() {
  static const Instance instance = read_sample(sample_named("five-customers"));
  return instance;
}

Plan some_plan() {
  return {{{{0, 1, 2}, {{0, 0}, {1, 0, {}, whole_length(5)}}}, {{3, 4}, {{4, 1, Length(1500), {}, true}}}}};
}

RunRecord some_run() {
  return {.spec = {preset_settings(Preset::tuned), 7, 2, some_plan()}, .work = 99, .flags = {"-x"}};
}

template <typename Read>
bool accepts(const Read& read) {
  try {
    read();
  } catch (const InputError&) {
    return false;
  }
  return true;
}

// Whatever is accepted can be saved and opened again.
void expect_round_trip(const Instance& instance) {
  const std::string text = write_instance_json(instance);
  std::string again;
  accepts([&] { again = write_instance_json(read_instance_json(text)); });
  if (again != text) throw std::logic_error("this does not read back:\n" + text);
}

bool feed_instance(std::string_view bytes) {
  file_kind(bytes);
  return accepts([&] { expect_round_trip(read_instance(bytes, "fuzz")); });
}

bool feed_plan(std::string_view bytes) {
  return accepts([&] {
    const PlanFile file = read_plan(bytes, "fuzz", five_customers());
    check_plan_file(five_customers(), file);
    write_plan_json(five_customers(), file.plan, file.run);
    write_plan_csv(five_customers(), file.plan);
  });
}

bool feed_sheet(std::string_view bytes) {
  static const Rules rules = rule_presets().front();
  return accepts([&] {
    const std::vector<sheet::Table> tables = sheet::read_tables(bytes);
    const sheet::Table& table = tables[sheet::sheets_with_rounds(tables).front()];
    if (sheet::looks_like_distances(table)) {
      sheet::read_distance_table(table, five_customers());
      return;
    }
    Instance instance = sheet::read_round(table, {.unit_for_load_units = "cm"}).instance;
    instance.vehicles.front() = {whole_length(240), whole_length(600), whole_load(3500)};
    instance = apply_rules(instance, rules).instance;
    validate(instance);
    expect_round_trip(instance);
  });
}

std::vector<std::string> parts_of(std::string_view bytes, std::string_view between, std::size_t count) {
  std::vector<std::string> parts;
  while (parts.size() < count) {
    parts.emplace_back(bytes.substr(0, bytes.find(between)));
    bytes.remove_prefix(std::min(bytes.size(), parts.back().size() + between.size()));
  }
  return parts;
}

// A checksum would stop nearly every mutant, so these two mutate what is inside and then pack it.
bool feed_workbook(std::string_view bytes) {
  const std::vector<std::string> parts = parts_of(bytes, "~~~", 3);
  return feed_sheet(stored_workbook(parts[0], parts[1], parts[2]));
}

bool feed_link(std::string_view bytes) {
  const std::vector<std::string> parts = parts_of(bytes, "~~~", 3);
  accepts([&] { read_link(bytes); });
  return accepts([&] {
    const Link link =
        read_link(pack_fragment({{"instance", parts[0]}, {"run", parts[1]}, {"best", parts[2]}}));
    expect_round_trip(link.instance.value());
    write_plan_json(*link.instance, link.best.value_or(Plan()), link.run);
  });
}

bool feed_rules(std::string_view bytes) {
  return accepts([&] { apply_rules(five_customers(), read_rules(bytes, "fuzz")); });
}

bool feed_lesson(std::string_view bytes) {
  return accepts([&] { web::lessons::read_lesson(bytes); });
}

bool feed_message(std::string_view bytes) {
  const web::Bytes message(bytes.begin(), bytes.end());
  const auto decodes = [&](const auto& decode) {
    try {
      decode(message);
    } catch (const web::DamagedMessage&) {
      return false;
    }
    return true;
  };
  const bool is_order = decodes(web::decode_order);
  return decodes(web::decode_news) || is_order;
}

std::vector<std::string> link_seeds() {
  const std::string fragment = link_fragment({five_customers(), some_run(), false, some_plan()});
  LinkSections sections = unpack_fragment(fragment);
  return {sections["instance"] + "~~~" + sections["run"] + "~~~" + sections["best"]};
}

std::vector<std::string> message_seeds() {
  const web::Bytes order =
      encode(web::Order{1, web::StartIslands{five_customers(), some_run().spec, {0, 1}, 5}});
  const web::Bytes news =
      encode(web::News{1, web::IslandNews{.events = {{3, BestFound{1, {}, some_plan()}}}}});
  return {{order.begin(), order.end()}, {news.begin(), news.end()}};
}

constexpr const char* sheet_xml = R"(<worksheet><sheetData>
<row r="1"><c r="A1" t="s"><v>0</v></c><c t="inlineStr"><is><t>x</t></is></c><c t="str"><v>y</v></c><c t="s"><v>1</v></c></row>
<row r="3" hidden="1"><c r="A3" t="s"><v>2</v></c><c><v>1.5</v></c><c><f>1+1</f><v>2</v></c><c><v>7</v></c><c s="1"><v>45000.5</v></c></row>
<row r="4"><c r="D4"><v>1e1</v></c><c t="b"><v>1</v></c></row></sheetData><mergeCells><mergeCell ref="A3:A4"/></mergeCells></worksheet>)";
constexpr const char* strings_xml =
    "<sst><si><t>customer</t></si><si><r><t>wei</t></r><r><t>ght</t></r></si><si><t>Caf_x00E9_ &amp; "
    "co</t></si></sst>";
constexpr const char* styles_xml =
    R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-407]dd\.mm"/></numFmts>
<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>)";

}  // namespace

std::vector<FuzzTarget> fuzz_targets() {
  const std::string vrplib_end = "CAPACITY : 9\nDEMAND_SECTION\n1 0\n2 4\n3 5\nDEPOT_SECTION\n1\n-1\nEOF\n";
  return {
      {"json",
       feed_instance,
       {write_instance_json(five_customers()), write_instance_json(detailed_round()),
        R"({"format":"hazroute-instance","version":1,"vehicle":{"capacity":1,"count":2},"meta":{"a":[1.0,"\u00e9"]},
            "depot":{"lat":1,"lon":2},"customers":[{"id":"A","lat":3,"lon":4,"demand":1}],"distances":[[0,1],[2,0]]})"}},
      {"iori",
       feed_instance,
       {"Instance: a\n2 --- number of customers\n1 --- vehicles\n3 --- items\nCapacity\n90 40 20\nNode\n0 1 "
        "1 0\n"
        "1 -2.5 3 7\n2 4 5 30\nNode\n0 0\n1 2 7 9 34 3\n2 1 14 5\n"}},
      {"vrplib",
       feed_instance,
       {"NAME : a\nTYPE : CVRP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1 "
        "1\n3 0 2.5\n" +
            vrplib_end,
        "DIMENSION: 3\nVEHICLES: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "
        "LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n0 1 0 2 3 0\n" +
            vrplib_end}},
      {"plan",
       feed_plan,
       {write_plan_json(five_customers(), some_plan(), some_run()),
        "Route #1: 1 2 3\nRoute #2: 5 4\nCost 26\n"}},
      {"csv",
       feed_sheet,
       {std::string(assets::find("template.csv").value()),
        "sep=;\r\nTitle\r\nName;Lat;Lon;Total weight;Size;Class;Note\r\n;;;(t);cm\r\nDepot;50,1;4°21'E\r\n"
        "\"A \"\"1\"\"\";50;4;1.200,5;80 x 120;3 (6,1);\"a\nb\"\r\n;;;2 kg;drum\r\nTotal;;;3\r\n",
        ",depot,A,B,C,D,E\ndepot,0\nA,1,0\nB,2,3,0\nC,4,5,6,0\nD,7,8,9,1,0\nE,2,3,4,5,6,0\n"}},
      {"workbook", feed_workbook, {sheet_xml + "~~~"s + strings_xml + "~~~" + styles_xml}},
      {"zip", feed_sheet, {stored_workbook(sheet_xml, strings_xml, styles_xml)}},
      {"rules",
       feed_rules,
       {R"({"format":"hazroute-rules","version":1,"safety_distance":1,"classes":["a","4.1"],"labels":{"a":"x"},
            "aliases":{"8":["a"]},"conflicts":[{"between":["a","4.1"],"kind":"partial","distance":2}]})"}},
      {"link", feed_link, link_seeds()},
      {"lesson", feed_lesson, {std::string(assets::list("lessons").front().bytes)}},
      {"message", feed_message, message_seeds()},
  };
}

}  // namespace hazroute::test
