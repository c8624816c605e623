#include <algorithm>

#include "hazards/derive.hpp"
#include "hazards/written_class.hpp"
#include "io/conflicts_json.hpp"
#include "io/fleet_json.hpp"
#include "io/instance_json.hpp"
#include "io/migration.hpp"
#include "io/rules.hpp"
#include "model/goods.hpp"
#include "model/limits.hpp"
#include "model/validate.hpp"
#include "text/quote.hpp"

namespace hazroute {
namespace {

std::optional<Window> read_window(const Json& place) {
  const std::optional<Json> json = place.find("window");
  if (!json) return std::nullopt;
  const std::vector<Json> times = json->elements();
  const std::string remedy =
      "Give one opening and one closing time, in minutes from midnight, like [480, 960].";
  if (!times.empty() && times[0].kind() == JsonKind::array)
    json->refuse("hazroute does not model several opening times a site", remedy);
  if (times.size() != 2 || times[0].kind() != JsonKind::number)
    json->refuse("these are not two numbers", remedy);
  return Window{times[0].number(), times[1].number()};
}

Item read_item(const Json& json, const ClassNumbers& classes) {
  json.allow_only({"width", "length", "weight", "class", "un_number", "product", "transport_category",
                   "net_quantity", "rotatable", "meta"});
  Item item{.width = json.at("width").length(), .length = json.at("length").length(), .meta = meta_of(json)};
  if (const auto rotatable = json.find("rotatable")) item.rotatable = rotatable->boolean();
  if (const auto names = json.find("class")) item.classes = read_classes(*names, classes);
  if (const auto weight = json.find("weight")) item.weight = weight->load();
  if (const auto number = json.find("un_number")) {
    item.un_number = number->kind() == JsonKind::number
                         ? un_number_in(std::to_string(number->whole(1, 9999))).value_or("")
                         : number->string();
  }
  if (const auto product = json.find("product")) item.product = product->string();
  if (const auto category = json.find("transport_category")) {
    item.transport_category = static_cast<std::int32_t>(category->whole(0, 4));
  }
  if (const auto quantity = json.find("net_quantity")) item.net_quantity = quantity->load();
  return item;
}

Geometry geometry_of(const Json& place) {
  const bool planar = place.find("x") || place.find("y");
  const bool geographic = place.find("lat") || place.find("lon");
  if (planar && geographic) {
    place.refuse("it has two kinds of position", R"(Give "x" and "y", or "lat" and "lon", not both.)");
  }
  if (planar) return Geometry::planar;
  return geographic ? Geometry::geographic : Geometry::none;
}

std::string position_words(Geometry geometry) {
  if (geometry == Geometry::none) return "no position";
  return geometry == Geometry::planar ? R"("x" and "y")" : R"("lat" and "lon")";
}

Point read_position(const Json& place, Geometry geometry) {
  if (geometry_of(place) != geometry) {
    place.refuse(
        "it has " + position_words(geometry_of(place)) + ", but the depot has " + position_words(geometry),
        "Give the depot and all customers the same kind of position.");
  }
  if (geometry == Geometry::none) return {};
  if (geometry == Geometry::planar) return {place.at("x").number(), place.at("y").number()};
  return {place.at("lon").number(), place.at("lat").number()};
}

Customer read_customer(const Json& element, const Instance& instance, const ClassNumbers& classes) {
  const std::optional<Json> id = element.find("id");
  const Json json = id ? element.called(customer_called(id->string())) : element;
  refuse_unmodelled(json);
  json.allow_only({"id", "site", "x", "y", "lat", "lon", "demand", "items", "window", "service_time",
                   "vehicles", "meta"});
  Customer customer{.id = json.at("id").string(),
                    .position = read_position(json, instance.geometry),
                    .meta = meta_of(json),
                    .window = read_window(json)};
  if (const auto minutes = json.find("service_time")) customer.service_time = minutes->number();
  if (const auto types = json.find("vehicles")) customer.vehicles = read_types(*types, instance.vehicles);
  if (const auto items = json.find("items")) {
    for (const Json& item : items->elements(limits::items))
      customer.items.push_back(read_item(item, classes));
  }
  if (const auto site = json.find("site")) customer.site = site->string();
  const bool weighed = std::any_of(customer.items.begin(), customer.items.end(),
                                   [](const Item& item) { return item.weight.has_value(); });
  customer.demand = weighed && !json.find("demand") ? items_weight(customer) : json.at("demand").load();
  return customer;
}

std::vector<double> read_square_matrix(const Json& json, std::size_t places) {
  const std::string remedy = "Give " + std::to_string(places) + " rows of " + std::to_string(places) +
                             " numbers, with the depot first.";
  const std::vector<Json> rows = json.elements();
  if (rows.size() != places) json.refuse("there are " + std::to_string(rows.size()) + " rows", remedy);
  std::vector<double> distances;
  for (const Json& row : rows) {
    const std::size_t before = distances.size();
    row.append_numbers(distances);
    const std::size_t count = distances.size() - before;
    if (count != places) row.refuse("the row has " + std::to_string(count) + " numbers", remedy);
  }
  return distances;
}

void read_options(const Json& root, Instance& instance) {
  if (const auto value = root.find("name")) instance.name = value->string();
  if (const auto value = root.find("unit")) instance.unit = value->string();
  if (const auto value = root.find("shown_unit")) instance.shown_unit = value->string();
  if (const auto value = root.find("weight_unit")) instance.weight_unit = value->string();
  if (const auto value = root.find("distance_unit")) instance.distance_unit = value->string();
  if (const auto value = root.find("classes")) instance.classes = value->strings();
  if (const auto value = root.find("safety_distance")) instance.safety_distance = value->length();
  if (const auto value = root.find("rotation")) instance.rotation = value->boolean();
  if (const auto value = root.find("unloading_order")) instance.unloading_order = value->boolean();
  if (const auto value = root.find("service")) {
    instance.service = static_cast<Service>(value->choice({"delivery", "collection"}));
  }
  if (const auto value = root.find("rounding")) {
    instance.rounding = static_cast<Rounding>(value->choice({"none", "nearest", "dimacs"}));
  }
  if (const auto value = root.find("date")) instance.day.date = value->string();
  if (const auto value = root.find("speed")) instance.day.speed = value->number();
  instance.meta = meta_of(root);
}

void read_rules_and_readings(const Json& root, Instance& instance) {
  if (const auto rules = root.find("rules")) instance.rules = read_rules_value(*rules);
  const std::optional<Json> readings = root.find("readings");
  if (!readings) return;
  for (const std::string_view written : readings->keys()) {
    const Json rows = readings->at(written);
    instance.readings[std::string(written)] =
        rows.kind() == JsonKind::array ? rows.strings() : std::vector{rows.string()};
  }
}

// The writer spells out what follows from the rules. Whatever else the file says is the author's own.
void drop_what_rules_imply(Instance& instance) {
  if (!instance.rules) return;
  std::vector<Conflict>& own = instance.conflicts;
  const std::vector<Conflict> derived = derived_conflicts(instance);
  for (auto conflict = derived.rbegin(); conflict != derived.rend(); ++conflict) {
    const auto copy = std::find(own.rbegin(), own.rend(), *conflict);
    if (copy != own.rend()) own.erase(std::next(copy).base());
  }
  for (Customer& customer : instance.customers) {
    for (Item& item : customer.items) {
      if (item.product == implied_product(instance, item)) item.product.clear();
    }
  }
}

}  // namespace

Instance read_instance_json(const Json& root) {
  root.expect_format("hazroute-instance", 1);
  refuse_unmodelled(root);
  root.allow_only({"format",      "version",       "name",      "unit",      "shown_unit",
                   "weight_unit", "distance_unit", "vehicle",   "classes",   "safety_distance",
                   "rules",       "readings",      "conflicts", "rotation",  "unloading_order",
                   "service",     "rounding",      "depot",     "customers", "distances",
                   "vehicles",    "date",          "speed",     "durations", "meta"});
  Instance instance;
  read_options(root, instance);
  read_rules_and_readings(root, instance);
  instance.vehicles = read_fleet(root);
  const ClassNumbers classes = class_numbers(instance.classes);
  instance.conflicts = read_conflicts(root, classes);
  const std::optional<Json> distances = root.find("distances");
  instance.geometry = Geometry::none;
  if (root.find("depot") || !distances) {
    const Json depot = root.at("depot");
    if (depot.kind() == JsonKind::array)
      depot.refuse("hazroute does not model several depots", "Give one, not a list.");
    depot.allow_only({"name", "x", "y", "lat", "lon", "window", "meta"});
    instance.geometry = geometry_of(depot);
    instance.depot = {read_position(depot, instance.geometry), meta_of(depot)};
    if (const auto name = depot.find("name")) instance.depot.name = name->string();
    instance.depot.window = read_window(depot);
  }
  for (const Json& json : root.at("customers").elements(limits::customers)) {
    instance.customers.push_back(read_customer(json, instance, classes));
  }
  if (distances) instance.distances = read_square_matrix(*distances, instance.customers.size() + 1);
  if (const auto durations = root.find("durations"))
    instance.day.durations = read_square_matrix(*durations, instance.customers.size() + 1);
  tidy_units(instance);
  validate(instance);
  drop_what_rules_imply(instance);
  migrate(instance);
  return instance;
}

Instance read_instance_json(std::string_view text) {
  const JsonDocument document = parse_json(text);
  return read_instance_json(Json(document));
}

}  // namespace hazroute
