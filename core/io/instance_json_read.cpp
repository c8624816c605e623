#include "io/conflicts_json.hpp"
#include "io/instance_json.hpp"
#include "model/limits.hpp"
#include "model/quote.hpp"
#include "model/validate.hpp"

namespace hazroute {
namespace {

Vehicle read_vehicle(const Json& json) {
  json.allow_only({"width", "length", "capacity", "count", "meta"});
  Vehicle vehicle{.capacity = json.at("capacity").load(), .meta = meta_of(json)};
  if (json.find("width") || json.find("length")) {
    vehicle.width = json.at("width").length();
    vehicle.length = json.at("length").length();
  }
  if (const auto count = json.find("count")) {
    vehicle.count = static_cast<std::int32_t>(count->whole(1, INT32_MAX));
  }
  return vehicle;
}

Item read_item(const Json& json, const ClassNumbers& classes) {
  json.allow_only({"width", "length", "class", "rotatable", "meta"});
  Item item{.width = json.at("width").length(), .length = json.at("length").length(), .meta = meta_of(json)};
  if (const auto rotatable = json.find("rotatable")) item.rotatable = rotatable->boolean();
  if (const auto names = json.find("class")) item.classes = read_classes(*names, classes);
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

Customer read_customer(const Json& element, Geometry geometry, const ClassNumbers& classes) {
  const std::optional<Json> id = element.find("id");
  const Json json = id ? element.called(customer_called(id->string())) : element;
  json.allow_only({"id", "x", "y", "lat", "lon", "demand", "items", "meta"});
  Customer customer{.id = json.at("id").string(),
                    .position = read_position(json, geometry),
                    .demand = json.at("demand").load(),
                    .meta = meta_of(json)};
  if (const auto items = json.find("items")) {
    for (const Json& item : items->elements(limits::items))
      customer.items.push_back(read_item(item, classes));
  }
  return customer;
}

std::vector<double> read_distances(const Json& json, std::size_t places) {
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
  if (const auto value = root.find("classes")) instance.classes = value->strings();
  if (const auto value = root.find("safety_distance")) instance.safety_distance = value->length();
  if (const auto value = root.find("rotation")) instance.rotation = value->boolean();
  if (const auto value = root.find("unloading_order")) instance.unloading_order = value->boolean();
  if (const auto value = root.find("service")) {
    instance.service = static_cast<Service>(value->choice({"delivery", "collection"}));
  }
  if (const auto value = root.find("rounding")) {
    instance.rounding = static_cast<Rounding>(value->choice({"none", "nearest"}));
  }
  instance.meta = meta_of(root);
}

}  // namespace

Instance read_instance_json(const Json& root) {
  root.expect_format("hazroute-instance", 1);
  root.allow_only({"format", "version", "name", "unit", "vehicle", "classes", "safety_distance", "conflicts",
                   "rotation", "unloading_order", "service", "rounding", "depot", "customers", "distances",
                   "meta"});
  Instance instance;
  read_options(root, instance);
  instance.vehicle = read_vehicle(root.at("vehicle"));
  const ClassNumbers classes = class_numbers(instance.classes);
  instance.conflicts = read_conflicts(root, classes);
  const std::optional<Json> distances = root.find("distances");
  instance.geometry = Geometry::none;
  if (root.find("depot") || !distances) {
    const Json depot = root.at("depot");
    depot.allow_only({"x", "y", "lat", "lon", "meta"});
    instance.geometry = geometry_of(depot);
    instance.depot = {read_position(depot, instance.geometry), meta_of(depot)};
  }
  for (const Json& json : root.at("customers").elements(limits::customers)) {
    instance.customers.push_back(read_customer(json, instance.geometry, classes));
  }
  if (distances) instance.distances = read_distances(*distances, instance.customers.size() + 1);
  validate(instance);
  return instance;
}

Instance read_instance_json(std::string_view text) {
  const JsonDocument document = parse_json(text);
  return read_instance_json(Json(document));
}

}  // namespace hazroute
