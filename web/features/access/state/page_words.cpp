#include "features/access/state/page_words.hpp"

#include <algorithm>
#include <initializer_list>

#include "drawing/floor_frame.hpp"
#include "drawing/loading_words.hpp"
#include "drawing/plan_words.hpp"
#include "hazards/conflicts.hpp"
#include "model/fleet.hpp"
#include "proof/proof_words.hpp"
#include "state/narration.hpp"
#include "state/proving.hpp"

namespace hazroute::web {
namespace {

using drawing::count_words;

// Every row becomes HTML elements on the page's own thread.
constexpr std::int32_t most_rows = 500;

// Users' text may hold tabs and line breaks.
void add_line(std::string& text, std::initializer_list<std::string_view> cells) {
  for (const std::string_view cell : cells) {
    for (const char byte : cell) text += byte == '\t' || byte == '\n' || byte == '\r' ? ' ' : byte;
    text += '\t';
  }
  text.back() = '\n';
}

std::int32_t add_caption(std::string& text, std::string caption, std::int32_t rows) {
  if (rows > most_rows) {
    caption +=
        ": the first " + std::to_string(most_rows) + " of " + std::to_string(rows) + ". Export has them all.";
  }
  add_line(text, {caption});
  return std::min(rows, most_rows);
}

std::string stops_words(const Instance& instance, const Route& route) {
  std::string words;
  for (const CustomerIndex customer : route.customers) {
    if (drawing::is_known(instance, customer))
      words += (words.empty() ? "" : ", ") + instance.customers[customer].id;
  }
  return words;
}

void add_vehicles(std::string& text, const Stage& stage) {
  const Instance& instance = stage.instance();
  const std::vector<Route>& routes = stage.shown().plan->routes;
  const std::int32_t rows = add_caption(text, "Routes", count_of(routes));
  add_line(text, {"Vehicle", "Stops in order", "Distance", "Weight", "Floor used"});
  for (std::int32_t vehicle = 0; vehicle < rows; ++vehicle) {
    const Route& route = routes[vehicle];
    add_line(text,
             {std::to_string(vehicle + 1), stops_words(instance, route),
              drawing::distance_words(drawing::known_distance(instance, route), stage.units()),
              drawing::load_words(drawing::route_load(instance, route), vehicle_of(instance, route).capacity,
                                  stage.units()),
              drawing::has_floor(instance) ? drawing::percent_words(drawing::floor_share(instance, route))
                                           : "no floor"});
  }
}

void add_stops(std::string& text, const Stage& stage, const Route& route, const std::string& vehicle) {
  const Instance& instance = stage.instance();
  const std::int32_t rows = add_caption(text, "Stops of " + vehicle, count_of(route.customers));
  add_line(text, {"Stop", "Customer", "Goods"});
  for (std::int32_t stop = 0; stop < rows; ++stop) {
    const CustomerIndex customer = route.customers[stop];
    if (!drawing::is_known(instance, customer)) continue;
    add_line(text, {std::to_string(stop + 1), instance.customers[customer].id,
                    drawing::goods_words(instance, customer, stage.units())});
  }
}

void add_load(std::string& text, const Instance& instance, const Route& route, const std::string& vehicle) {
  if (route.placements.empty()) return;
  const std::int32_t rows = add_caption(text, "Load of " + vehicle, count_of(route.placements));
  add_line(text, {"Item", "Customer", "Size and class", "Place on the floor"});
  for (std::int32_t index = 0; index < rows; ++index) {
    const Placement& placement = route.placements[index];
    if (!drawing::is_known(instance, placement)) continue;
    add_line(text, {drawing::item_number(route, placement), instance.customers[placement.customer].id,
                    drawing::item_words(instance, placement), drawing::position_words(instance, placement)});
  }
}

void add_rules(std::string& text, const Stage& stage) {
  const std::vector<Conflict> conflicts = conflicts_of(stage.instance());
  const std::int32_t rules = std::min(count_of(conflicts), most_rows);
  for (std::int32_t index = 0; index < rules; ++index) {
    const Conflict& conflict = conflicts[index];
    add_line(text, {drawing::rule_words(stage.instance(), stage.cargo().conflicts(),
                                        {conflict.first, conflict.second})});
  }
}

std::string plan_words(const Stage& stage) {
  const ShownPlan& shown = stage.shown();
  if (!shown.plan) return "No plan yet.";
  std::string words = shown.caption + ": " + drawing::cost_words(shown.cost, stage.units()) + ", " +
                      count_words(count_of(shown.plan->routes), shown.merging ? "trip" : "vehicle");
  if (shown.merging) return words + ".";
  return words + (shown.violations.empty()
                      ? ", checked."
                      : ", " + count_words(count_of(shown.violations), "violation") + ".");
}

}  // namespace

std::string moment_words(const Player& player) {
  std::string words = plan_words(player.stage());
  if (!player.run() || player.pinned()) return words;
  const Moment* moment = player.moment();
  if (moment == nullptr) return "At " + position_words(*player.run(), player.position()) + ". " + words;
  if (player.at_end() && !player.computing()) return "The run has ended. " + words;
  return arrival_words(*moment) + ". " + verdict_words(*player.run(), *moment) +
         (moment->new_best ? " A new best. " : " ") + words;
}

std::string plan_tables(const Stage& stage) {
  std::string text;
  const ShownPlan& shown = stage.shown();
  for (std::int32_t index = 0; index < std::min(count_of(shown.violations), most_rows); ++index) {
    add_line(text, {shown.violations[index].message});
  }
  if (shown.plan && shown.violations.empty() && !shown.merging && stage.proving() != nullptr) {
    const std::string words = optimality_words(stage.proving()->proof(), shown.cost);
    if (!words.empty()) add_line(text, {"This plan is " + words + "."});
  }
  if (shown.plan) add_vehicles(text, stage);
  if (const Route* route = stage.route()) {
    const std::string vehicle = "vehicle " + std::to_string(stage.vehicle() + 1);
    add_stops(text, stage, *route, vehicle);
    add_load(text, stage.instance(), *route, vehicle);
  }
  add_rules(text, stage);
  return text;
}

}  // namespace hazroute::web
