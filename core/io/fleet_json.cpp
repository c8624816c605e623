#include "io/fleet_json.hpp"

#include <algorithm>
#include <array>

#include "io/conflicts_json.hpp"
#include "model/decimal.hpp"
#include "model/limits.hpp"
#include "text/numbers.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

Axle read_axle(const Json& json) {
  json.allow_only({"position", "limit", "unladen"});
  return {json.at("position").length(), json.at("limit").load(), json.at("unladen").load()};
}

Vehicle read_vehicle(const Json& json) {
  refuse_unmodelled(json);
  json.allow_only({"id", "width", "length", "capacity", "count", "max_points", "fixed_cost", "distance_cost",
                   "max_distance", "max_duration", "centre_of_gravity", "axles", "meta"});
  Vehicle vehicle{.capacity = json.at("capacity").load(), .meta = meta_of(json)};
  if (json.find("width") || json.find("length")) {
    vehicle.width = json.at("width").length();
    vehicle.length = json.at("length").length();
  }
  if (const auto value = json.find("id")) vehicle.id = value->string();
  if (const auto value = json.find("count"))
    vehicle.count = static_cast<std::int32_t>(value->whole(1, INT32_MAX));
  if (const auto value = json.find("max_points"))
    vehicle.max_points = static_cast<std::int32_t>(value->whole(0, INT32_MAX));
  if (const auto value = json.find("fixed_cost")) vehicle.fixed_cost = value->number();
  if (const auto value = json.find("distance_cost")) vehicle.distance_cost = value->number();
  if (const auto value = json.find("max_distance")) vehicle.max_distance = value->number();
  if (const auto value = json.find("max_duration")) vehicle.max_duration = value->number();
  if (const auto value = json.find("centre_of_gravity")) vehicle.centre_of_gravity = value->length();
  if (const auto axles = json.find("axles")) {
    for (const Json& axle : axles->elements()) vehicle.axles.push_back(read_axle(axle));
  }
  return vehicle;
}

std::string vehicle_json(const Vehicle& vehicle) {
  JsonObject object;
  if (!vehicle.id.empty()) object.add("id", json_string(vehicle.id));
  if (vehicle.width != Length() || vehicle.length != Length()) {
    object.add("width", to_text(vehicle.width)).add("length", to_text(vehicle.length));
  }
  object.add("capacity", to_text(vehicle.capacity));
  if (vehicle.count) object.add("count", std::to_string(*vehicle.count));
  if (vehicle.max_points) object.add("max_points", std::to_string(*vehicle.max_points));
  if (vehicle.fixed_cost != 0) object.add("fixed_cost", number_text(vehicle.fixed_cost));
  if (vehicle.distance_cost != 1) object.add("distance_cost", number_text(vehicle.distance_cost));
  if (vehicle.max_distance) object.add("max_distance", number_text(*vehicle.max_distance));
  if (vehicle.max_duration) object.add("max_duration", number_text(*vehicle.max_duration));
  if (vehicle.centre_of_gravity) object.add("centre_of_gravity", to_text(*vehicle.centre_of_gravity));
  std::vector<std::string> axles;
  for (const Axle& axle : vehicle.axles) {
    JsonObject one;
    one.add("position", to_text(axle.position)).add("limit", to_text(axle.limit));
    axles.push_back(one.add("unladen", to_text(axle.unladen)).on_one_line());
  }
  if (!axles.empty()) object.add("axles", "[" + joined(axles, ", ") + "]");
  if (!vehicle.meta.empty()) object.add("meta", vehicle.meta);
  return object.on_one_line();
}

}  // namespace

std::vector<Vehicle> read_fleet(const Json& root) {
  const std::optional<Json> several = root.find("vehicles");
  if (!several) return {read_vehicle(root.at("vehicle"))};
  if (root.find("vehicle")) several->refuse(R"(there is a "vehicle" too)", "Keep one of the two.");
  std::vector<Vehicle> fleet;
  for (const Json& json : several->elements(limits::vehicle_types)) fleet.push_back(read_vehicle(json));
  if (fleet.empty()) several->refuse("the list is empty", "Give at least one type.");
  return fleet;
}

std::vector<TypeIndex> read_types(const Json& ids, const std::vector<Vehicle>& fleet) {
  std::vector<std::string> known;
  for (const Vehicle& vehicle : fleet) known.push_back(vehicle.id);
  std::vector<TypeIndex> types;
  for (const std::string& id : ids.kind() == JsonKind::array ? ids.strings() : std::vector{ids.string()}) {
    const auto type = static_cast<TypeIndex>(std::find(known.begin(), known.end(), id) - known.begin());
    if (id.empty() || type == count_of(known)) {
      ids.refuse("the fleet has no type " + in_quotes(id),
                 known[0].empty() ? R"(Give the vehicle that "id".)"
                                  : "Use one of " + some_in_quotes(known, 12) + ".");
    }
    if (std::find(types.begin(), types.end(), type) == types.end()) types.push_back(type);
  }
  if (types.empty())
    ids.refuse("the list is empty, so no vehicle may serve it",
               "Name a type, or leave the list out for all.");
  return types;
}

void add_fleet(JsonObject& root, const std::vector<Vehicle>& fleet) {
  std::vector<std::string> lines;
  for (const Vehicle& vehicle : fleet) lines.push_back(vehicle_json(vehicle));
  if (fleet.front().id.empty()) {
    root.add("vehicle", lines.front());
  } else {
    root.add("vehicles", json_lines(lines));
  }
}

void refuse_unmodelled(const Json& object) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 4> unmodelled{
      {{"depots|start_depot|end_depot", "several depots"},
       {"trips|max_trips|reloads|max_reloads|reload_depots", "several trips a vehicle"},
       {"break|breaks", "breaks"},
       {"windows", "several opening times a site"}}};
  if (object.kind() != JsonKind::object) return;
  for (const std::string_view key : object.keys()) {
    for (const auto& one : unmodelled) {
      if (!is_among(key, one.first)) continue;
      object.refuse(
          in_quotes(key) + " asks for " + std::string(one.second) + ", which hazroute does not model",
          "Remove it to solve the instance without that.");
    }
  }
}

}  // namespace hazroute
