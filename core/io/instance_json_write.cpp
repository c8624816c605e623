#include "hazards/conflicts.hpp"
#include "io/conflicts_json.hpp"
#include "io/fleet_json.hpp"
#include "io/instance_json.hpp"
#include "io/numbers.hpp"
#include "io/rules.hpp"
#include "model/decimal.hpp"
#include "model/goods.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

std::string finish(JsonObject& object, const Meta& meta) {
  if (!meta.empty()) object.add("meta", meta);
  return object.on_one_line();
}

void add_text(JsonObject& object, std::string_view key, const std::string& text) {
  if (!text.empty()) object.add(key, json_string(text));
}

void add_position(JsonObject& object, Geometry geometry, Point position) {
  if (geometry == Geometry::planar)
    object.add("x", number_text(position.x)).add("y", number_text(position.y));
  if (geometry == Geometry::geographic) {
    object.add("lat", number_text(position.y)).add("lon", number_text(position.x));
  }
}

void add_window(JsonObject& object, std::optional<Window> window) {
  if (window)
    object.add("window", "[" + number_text(window->opens) + ", " + number_text(window->closes) + "]");
}

std::string item_json(const Instance& instance, const Item& item) {
  JsonObject object;
  object.add("width", to_text(item.width)).add("length", to_text(item.length));
  if (item.weight) object.add("weight", to_text(*item.weight));
  std::vector<std::string> names;
  for (const ClassIndex index : item.classes) names.push_back(instance.classes[index]);
  if (!names.empty()) object.add("class", names.size() == 1 ? json_string(names[0]) : json_strings(names));
  add_text(object, "un_number", item.un_number);
  add_text(object, "product", item.product.empty() ? implied_product(instance, item) : item.product);
  if (item.transport_category) object.add("transport_category", std::to_string(*item.transport_category));
  if (item.net_quantity) object.add("net_quantity", to_text(*item.net_quantity));
  if (!item.rotatable) object.add("rotatable", "false");
  return finish(object, item.meta);
}

std::string customers_json(const Instance& instance) {
  std::vector<std::string> lines;
  for (const Customer& customer : instance.customers) {
    JsonObject object;
    object.add("id", json_string(customer.id));
    add_text(object, "site", customer.site);
    add_position(object, instance.geometry, customer.position);
    object.add("demand", to_text(customer.demand));
    add_window(object, customer.window);
    if (customer.service_time != 0) object.add("service_time", number_text(customer.service_time));
    std::vector<std::string> types;
    for (const TypeIndex type : customer.vehicles) types.push_back(instance.vehicles[type].id);
    if (!types.empty()) object.add("vehicles", json_strings(types));
    std::vector<std::string> items;
    for (const Item& item : customer.items) items.push_back(item_json(instance, item));
    if (!items.empty()) object.add("items", json_lines(items, 2));
    lines.push_back(finish(object, customer.meta));
  }
  return json_lines(lines);
}

std::string matrix_json(const Instance& instance, const std::vector<double>& matrix) {
  std::vector<std::string> rows;
  std::vector<std::string> row;
  for (const double entry : matrix) {
    row.push_back(number_text(entry));
    if (row.size() <= instance.customers.size()) continue;
    rows.push_back("[" + joined(row, ",") + "]");
    row.clear();
  }
  return json_lines(rows);
}

}  // namespace

std::string write_instance_json(const Instance& instance) {
  JsonObject root;
  root.add("format", json_string("hazroute-instance")).add("version", "1");
  add_text(root, "name", instance.name);
  add_text(root, "unit", instance.unit);
  add_text(root, "shown_unit", instance.shown_unit);
  add_text(root, "weight_unit", instance.weight_unit);
  add_text(root, "distance_unit", instance.distance_unit);
  if (!instance.meta.empty()) root.add("meta", instance.meta);
  add_text(root, "date", instance.day.date);
  if (instance.day.speed) root.add("speed", number_text(*instance.day.speed));
  add_fleet(root, instance.vehicles);
  if (!instance.classes.empty()) root.add("classes", json_strings(instance.classes));
  if (instance.safety_distance) root.add("safety_distance", to_text(*instance.safety_distance));
  if (instance.rules) root.add("rules", rules_value(*instance.rules));
  if (!instance.readings.empty()) root.add("readings", choices_json(instance.readings));
  // Those that follow from the rules too, so that a program which knows no rules reads the same problem.
  const std::vector<Conflict> conflicts = conflicts_of(instance);
  if (!conflicts.empty()) root.add("conflicts", conflicts_json(conflicts, instance.classes));
  if (instance.rotation) root.add("rotation", "true");
  if (instance.unloading_order) root.add("unloading_order", "true");
  if (instance.service == Service::collection) root.add("service", json_string("collection"));
  if (instance.rounding != Rounding::none)
    root.add("rounding", json_string(instance.rounding == Rounding::nearest ? "nearest" : "dimacs"));
  JsonObject depot;
  add_text(depot, "name", instance.depot.name);
  add_position(depot, instance.geometry, instance.depot.position);
  add_window(depot, instance.depot.window);
  root.add("depot", finish(depot, instance.depot.meta));
  root.add("customers", customers_json(instance));
  if (!instance.distances.empty()) root.add("distances", matrix_json(instance, instance.distances));
  if (!instance.day.durations.empty()) root.add("durations", matrix_json(instance, instance.day.durations));
  return root.as_file();
}

}  // namespace hazroute
