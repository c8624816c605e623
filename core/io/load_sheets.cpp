#include "io/load_sheets.hpp"

#include <algorithm>

#include "drawing/floor.hpp"
#include "drawing/floor_balance.hpp"
#include "drawing/plan_words.hpp"
#include "drawing/svg.hpp"
#include "hazards/notes.hpp"
#include "io/json.hpp"
#include "io/load_sheet_hazards.hpp"
#include "io/load_sheet_markup.hpp"
#include "io/migration.hpp"
#include "model/box.hpp"
#include "model/decimal.hpp"
#include "model/distance.hpp"
#include "model/fleet.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

using drawing::CheckedPlan;
using drawing::length_words;
using markup::cell;
using markup::element;
using markup::figure_cell;

// The width of an A4 or Letter page between its margins, in CSS pixels.
constexpr float sheet_width = 700;
// Longer ones take a second line.
constexpr std::size_t longest_facts_repeated = 55;

std::string plain(const Json& value) {
  return value.kind() == JsonKind::string ? value.string() : value.compact();
}

// "phone: 555 0100 · gate: B"
std::string notes_of(const Meta& meta) {
  if (meta.empty()) return "";
  const JsonDocument document = parse_json(meta);
  const Json root(document);
  if (root.kind() != JsonKind::object) return plain(root);
  std::vector<std::string> notes;
  for (const std::string_view key : root.keys()) {
    if (const auto value = root.find(key)) notes.push_back(std::string(key) + ": " + plain(*value));
  }
  return joined(notes, " · ");
}

// The columns that only some instances need.
struct Extras {
  bool points = false;
  bool un_numbers = false;
  bool weights = false;
  bool times = false;
};

Extras extras_of(const Instance& instance) {
  Extras extras{.points = counts_points(instance), .times = has_times(instance)};
  for (const Customer& customer : instance.customers) {
    for (const Item& item : customer.items) {
      extras.un_numbers = extras.un_numbers || !item.un_number.empty();
      extras.weights = extras.weights || item.weight;
    }
  }
  return extras;
}

std::vector<std::string> item_heads(Extras extras) {
  std::vector<std::string> heads{"No.",
                                 "Width × length",
                                 extras.un_numbers ? "UN number" : "",
                                 "Class",
                                 extras.weights ? "Weight" : "",
                                 "From front wall",
                                 "From right wall",
                                 "Goods and notes",
                                 "Done"};
  std::erase(heads, "");
  return heads;
}

// What has no column of its own, then the user's own notes: "Methanol · category 2 · 600 points".
std::string item_facts(const Instance& instance, const Item& item, bool with_points) {
  std::vector<std::string> facts{item.product};
  if (item.transport_category) facts.push_back("category " + std::to_string(*item.transport_category));
  if (item.net_quantity) facts.push_back("net " + to_text(*item.net_quantity) + " l or kg");
  const PointCount count = points_of(instance, item);
  if (count.points > Points()) facts.push_back(to_text(count.points) + " points");
  if (count.uncounted > 0 && with_points) facts.emplace_back("points not counted");
  facts.push_back(notes_of(item.meta));
  std::erase(facts, "");
  return joined(facts, " · ");
}

std::string floor_drawing(const CheckedPlan& checked, std::int32_t vehicle) {
  const Instance& instance = checked.instance;
  const Route& route = checked.plan.routes[vehicle];
  const drawing::Palette palette = drawing::print_palette();
  const drawing::Vec size{
      sheet_width, std::clamp(drawing::floor_height_for(instance, sheet_width, &route), 120.0F, 400.0F)};
  const drawing::FloorScene scene{.route = &route,
                                  .vehicle = vehicle,
                                  .violations = checked.violations,
                                  .most_gaps = 6,
                                  .item_numbers = true};
  return drawing::write_svg(
      {size, palette.paper, "The floor of vehicle " + std::to_string(vehicle + 1) + ", from above",
       draw_floor(instance, drawing::fit_floor(instance, {{}, size}, &route), scene, palette)});
}

// A usual name keeps to one line, and the notes give way.
std::string classes_cell(const std::string& words) {
  constexpr std::size_t longest_on_one_line = 24;
  return element("td", words,
                 words.size() <= longest_on_one_line ? " class=\"figure\"" : " class=\"classes\"");
}

std::string item_rows(const Instance& instance, const Route& route, CustomerIndex customer, Extras extras) {
  std::vector<const Placement*> placements;
  for (const Placement& placement : route.placements) {
    if (placement.customer == customer && drawing::is_known(instance, placement))
      placements.push_back(&placement);
  }
  std::stable_sort(placements.begin(), placements.end(),
                   [](const auto* a, const auto* b) { return a->item < b->item; });
  std::string rows;
  std::string facts_above;
  for (const Placement* placement : placements) {
    const Item& item = item_of(instance, *placement);
    const std::string size = drawing::size_words(instance, item.width, item.length);
    const std::string weight =
        item.weight ? drawing::weight_words(*item.weight, drawing::units_of(instance)) : "";
    std::string facts = item_facts(instance, item, extras.points);
    if (std::exchange(facts_above, facts) == facts && facts.size() > longest_facts_repeated)
      facts = "as above";
    rows += "<tr class=\"item\">" + cell(drawing::item_number(route, *placement)) +
            cell(placement->rotated ? size + ", turned" : size) +
            (extras.un_numbers ? figure_cell(item.un_number) : "") +
            classes_cell(drawing::classes_words(instance, item)) +
            (extras.weights ? figure_cell(weight) : "") + figure_cell(length_words(instance, placement->y)) +
            figure_cell(length_words(instance, placement->x)) + element("td", facts, " class=\"notes\"") +
            "<td><span class=\"tick\"></span></td></tr>\n";
  }
  return rows;
}

std::string leg_words(const CheckedPlan& checked, CustomerIndex from, CustomerIndex to) {
  return "after " + drawing::distance_words(leg_distance(checked.instance, from, to), checked.units);
}

std::string stop_row(const std::string& number, const std::string& name,
                     const std::vector<std::string>& facts, std::size_t columns) {
  std::vector<std::string> given = facts;
  std::erase(given, "");
  return "<tr class=\"stop\">" + cell(number) + "<td colspan=\"" + std::to_string(columns - 1) + "\">" +
         element("strong", name) + " " + element("span", joined(given, " · ")) + "</td></tr>\n";
}

std::string stops_table(const CheckedPlan& checked, const Route& route, const std::string& heading) {
  const Instance& instance = checked.instance;
  const Extras extras = extras_of(instance);
  const std::vector<std::string> heads =
      drawing::has_floor(instance) ? item_heads(extras) : std::vector<std::string>{"Stop", "Customer"};
  const Timetable timetable = timetable_of(instance, drawing::known_stops(instance, route));
  auto call = timetable.calls.begin();
  const auto timed = [&extras](const std::string& words) { return extras.times ? words : ""; };
  const std::string depot = instance.depot.name.empty() ? "the depot" : instance.depot.name;
  std::string bodies =
      timed("<tbody>" + stop_row("", "Leave " + depot, {"at " + clock_text(timetable.leaves)}, heads.size()) +
            "</tbody>\n");
  CustomerIndex from = depot_index(instance);
  for (std::int32_t stop = 0; stop < count_of(route.customers); ++stop) {
    const CustomerIndex to = route.customers[stop];
    if (!drawing::is_known(instance, to)) continue;
    const Customer& customer = instance.customers[to];
    const std::string weight = (checked.units.weight.empty() ? "weight " : "") +
                               drawing::weight_words(customer.demand, checked.units);
    bodies += "<tbody>" +
              stop_row(std::to_string(stop + 1), customer.id,
                       {timed(drawing::call_words(*call++)),
                        customer.window ? "open " + window_text(*customer.window) : "",
                        leg_words(checked, from, to), weight, unmigrated_weights_warning(customer),
                        notes_of(customer.meta)},
                       heads.size()) +
              item_rows(instance, route, to, extras) + "</tbody>\n";
    from = to;
  }
  bodies += "<tbody>" +
            stop_row("", "Back to " + depot,
                     {timed("at " + clock_text(timetable.returns)),
                      leg_words(checked, from, depot_index(instance)), notes_of(instance.depot.meta)},
                     heads.size()) +
            "</tbody>\n";
  return markup::table("stops", heads, bodies, heading);
}

// Those of the whole plan stand on every sheet.
std::string warnings(const CheckedPlan& checked, std::int32_t vehicle) {
  std::string list;
  for (const Violation& violation : checked.violations) {
    if (violation.route.value_or(vehicle) == vehicle) list += element("li", violation.message);
  }
  const std::vector<std::int32_t> extra = extra_routes(checked.instance, checked.plan);
  if (has_day_rules(checked.instance) && std::binary_search(extra.begin(), extra.end(), vehicle))
    list += element("li", "The fleet has no vehicle for this route: its sites are left over.");
  return list.empty() ? ""
                      : "<div class=\"warning\">" + element("h2", "This plan breaks its rules") + "<ul>" +
                            list + "</ul></div>\n";
}

std::string balance_note(const Instance& instance, const Route& route) {
  const auto is_known = [&](const Placement& one) { return drawing::is_known(instance, one); };
  if (!std::all_of(route.placements.begin(), route.placements.end(), is_known)) return "";
  const drawing::BalanceWords words = drawing::balance_words(instance, route);
  if (words.centre.empty()) return "";
  return element("p", words.centre + " " + words.axles, words.overloaded ? " class=\"warning\"" : "");
}

// Without a date, it leaves a line to write one on.
std::string date_note(const Instance& instance) {
  return instance.day.date.empty() ? R"(<p class="date">Date <span></span></p>)"
                                   : element("p", instance.day.date, " class=\"date\"");
}

std::string order_note(const Instance& instance) {
  if (!instance.unloading_order) return "";
  return element(
      "p", instance.service == Service::delivery
               ? "Load the last stop first. Each stop's items then reach the door without moving others."
               : "Put each item in its place as it is collected. None has to be moved for a later stop.");
}

std::string sheet(const CheckedPlan& checked, const ConflictTable& conflicts, std::int32_t vehicle) {
  const Instance& instance = checked.instance;
  const Route& route = checked.plan.routes[vehicle];
  const bool collects = instance.service == Service::collection;
  const std::string name =
      "Vehicle " + std::to_string(vehicle + 1) + " of " + std::to_string(checked.plan.routes.size());
  return "<section class=\"sheet\">\n<header>" + element("h1", name) + element("p", instance.name) +
         date_note(instance) + "</header>\n" +
         element("p", drawing::route_words(instance, route, checked.units), " class=\"figures\"") +
         warnings(checked, vehicle) + (drawing::has_floor(instance) ? floor_drawing(checked, vehicle) : "") +
         balance_note(instance, route) + order_note(instance) +
         stops_table(checked, route,
                     name + (collects ? " · Collections in order" : " · Deliveries in order")) +
         load_sheet_hazards(instance, conflicts, route, vehicle) +
         element("footer", "Made with hazroute. " + std::string(rules_caveat)) + "\n</section>\n";
}

}  // namespace

std::string load_sheets_body(const CheckedPlan& checked) {
  const ConflictTable conflicts(checked.instance);
  std::string body;
  for (std::int32_t vehicle = 0; vehicle < count_of(checked.plan.routes); ++vehicle) {
    body += sheet(checked, conflicts, vehicle);
  }
  return body;
}

std::string_view load_sheets_style() {
  return R"(@page { margin: 12mm; }
.sheet { max-width: 700px; margin: 0 auto; color: #000; background: #fff; overflow-wrap: anywhere;
  font: 12px/1.35 Inter, Helvetica, Arial, sans-serif; font-variant-numeric: tabular-nums; }
.sheet + .sheet { break-before: page; }
@media screen { .sheet { margin: 32px auto 64px; } }
.sheet header { display: flex; gap: 24px; align-items: baseline; justify-content: space-between;
  border-bottom: 2px solid #000; }
.sheet h1 { margin: 0 0 4px; font-size: 24px; white-space: nowrap; }
.sheet h2 { margin: 14px 0 4px; font-size: 14px; break-after: avoid; }
.sheet p { margin: 4px 0; }
.sheet header p, .sheet .figures { font-size: 14px; }
.sheet svg { display: block; width: 100%; height: auto; }
.sheet table { width: 100%; border-collapse: collapse; }
.sheet th { font-size: 10px; text-align: left; vertical-align: bottom; overflow-wrap: normal; border-bottom: 1px solid #000; }
.sheet th, .sheet td { padding: 1px 9px 1px 0; }
.sheet td { vertical-align: baseline; }
.sheet tr, .sheet .stops tbody { break-inside: avoid; }
.sheet td:first-child, .sheet .figure, .sheet .item td:nth-child(2) { white-space: nowrap; }
.sheet .stops th:first-child, .sheet .stops th:nth-child(n+7):last-child { width: 28px; }
.sheet .stop td { padding-top: 4px; border-top: 1px solid #999; }
.sheet .stop strong, .sheet .stop td:first-child { margin-right: 8px; font-size: 13px; font-weight: 700; }
.sheet .gaps thead { display: table-row-group; }
.sheet .part { table-layout: fixed; }
.sheet .part > tbody > tr, .sheet .part > tbody > tr > td { padding: 0; white-space: normal; break-inside: auto; }
.sheet .classes { min-width: 120px; }
.sheet .notes { width: 46%; font-size: 10px; line-height: 1.2; }
.sheet .stop span { font-size: 11px; }
.sheet .date { white-space: nowrap; }
.sheet .date span { display: inline-block; width: 110px; }
.sheet .left-out { padding-left: 6px; border-left: 2px solid #000; }
.sheet .tick { display: inline-block; width: 9px; height: 9px; border: 1px solid #000; }
.sheet .warning { margin: 8px 0; padding: 0 12px; border: 3px solid #000; }
.sheet footer { margin-top: 14px; padding-top: 4px; border-top: 1px solid #000; font-size: 10px;
  break-before: avoid; }
)";
}

std::string write_load_sheets(const CheckedPlan& checked) {
  const std::string& name = checked.instance.name;
  return "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n" +
         element("title", name.empty() ? "Load sheets" : "Load sheets: " + name) + "\n<style>\n" +
         std::string(load_sheets_style()) + "</style>\n" + load_sheets_body(checked) + "</html>\n";
}

}  // namespace hazroute
