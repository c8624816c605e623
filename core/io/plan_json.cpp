#include "io/plan_json.hpp"

#include <algorithm>
#include <map>

#include "io/numbers.hpp"
#include "model/decimal.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"
#include "model/limits.hpp"
#include "run/left_over.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute {
namespace {

// Reads routes, and sets aside what the instance lacks.
class RouteReader {
 public:
  RouteReader(const Instance& instance, std::vector<Violation>& strays)
      : instance_(instance), strays_(strays) {
    for (CustomerIndex index = 0; index < count_of(instance.customers); ++index) {
      customers_[instance.customers[index].id] = index;
      spellings_.emplace(name_key(instance.customers[index].id), index);
    }
  }

  Plan read(const Json& routes) {
    Plan plan;
    for (const Json& json : routes.elements()) {
      number_ = count_of(plan.routes);
      Route& route = plan.routes.emplace_back();
      for (const Json& id : json.at("customers").elements()) read_stop(id, route);
      if (has_mixed_fleet(instance_) && !route.customers.empty()) read_type(json, route);
      if (const auto placements = json.find("placements")) {
        for (const Json& placement : placements->elements()) read_placement(placement, route);
      }
    }
    return plan;
  }

 private:
  // Other programs write the node numbers of Iori and VRPLIB files without quotes.
  static std::string id_in(const Json& json) {
    return json.kind() == JsonKind::number ? json.compact() : json.string();
  }

  // An "é" may have been saved as one character or as two.
  [[nodiscard]] std::optional<CustomerIndex> customer_with(const std::string& id) const {
    if (const auto found = customers_.find(id); found != customers_.end()) return found->second;
    const bool ascii = std::all_of(id.begin(), id.end(), [](unsigned char byte) { return byte < 0x80; });
    if (ascii || spellings_.count(name_key(id)) != 1) return std::nullopt;
    return spellings_.find(name_key(id))->second;
  }

  void stray(ViolationKind kind, const std::string& what) {
    if (count_of(strays_) == most_violations) return;
    strays_.push_back(
        {kind, "Vehicle " + std::to_string(number_ + 1) + ": the instance has no " + what + ".", number_});
  }

  void read_type(const Json& json, Route& route) {
    const std::optional<Json> named = json.find("vehicle");
    const std::string id = named ? id_in(*named) : "";
    for (route.type = 0; route.type < count_of(instance_.vehicles); ++route.type) {
      if (instance_.vehicles[route.type].id == id) return;
    }
    route.type = 0;
    stray(ViolationKind::unknown_vehicle,
          named ? "type of vehicle " + in_quotes(id)
                : R"(single type of vehicle, and the route names none as "vehicle")");
  }

  void read_stop(const Json& json, Route& route) {
    const auto found = customer_with(id_in(json));
    if (!found) {
      stray(ViolationKind::unknown_customer, customer_called(id_in(json)));
    } else {
      route.customers.push_back(*found);
    }
  }

  void read_placement(const Json& json, Route& route) {
    // Other keys cannot make a plan valid, so they may stay; a misspelt "rotated" would change the layout.
    for (const std::string_view key : json.keys()) {
      if (key == "rotated" || !lower_case(key).starts_with("rot")) continue;
      json.refuse("unknown key " + in_quotes(key), R"(Did you mean "rotated"?)");
    }
    const std::string id = id_in(json.at("customer"));
    const std::optional<Json> rotated = json.find("rotated");
    Placement placement{.item = static_cast<std::int32_t>(json.at("item").whole(INT32_MIN, INT32_MAX)),
                        .x = json.at("x").length(),
                        .y = json.at("y").length(),
                        .rotated = rotated && rotated->boolean()};
    const auto found = customer_with(id);
    if (!found || placement.item < 0 || placement.item >= count_of(instance_.customers[*found].items)) {
      stray(ViolationKind::foreign_item,
            "item " + std::to_string(placement.item) + " of " + customer_called(id));
      return;
    }
    placement.customer = *found;
    route.placements.push_back(placement);
  }

  const Instance& instance_;
  std::vector<Violation>& strays_;
  std::map<std::string, CustomerIndex> customers_;
  std::multimap<std::string, CustomerIndex> spellings_;
  std::int32_t number_ = 0;
};

RunRecord read_run(const Json& json, const Instance& instance) {
  constexpr std::int64_t most_work = std::int64_t{1} << 52;
  RunRecord run{.version = json.at("version").string(), .work = json.at("work").whole(0, most_work)};
  run.spec.settings = preset_settings(preset_named(json.at("preset").string()));
  const Json settings = json.at("settings");
  for (const std::string_view name : settings.keys()) {
    const Json value = settings.at(name);
    set_setting(run.spec.settings.parameters, name,
                value.kind() == JsonKind::string ? value.string() : value.compact());
  }
  run.spec.seed = static_cast<std::uint32_t>(json.at("seed").whole(0, UINT32_MAX));
  run.spec.islands = static_cast<std::int32_t>(json.at("islands").whole(1, limits::islands));
  if (const auto flags = json.find("flags")) run.flags = flags->strings();
  if (const auto start = json.find("start")) {
    std::vector<Violation> strays;
    run.spec.start = RouteReader(instance, strays).read(start->at("routes"));
  }
  return run;
}

bool exists(const Instance& instance, CustomerIndex customer) {
  return customer >= 0 && customer < count_of(instance.customers);
}

// A starting plan may be stale, so customers that are gone are left out.
std::string routes_json(const Instance& instance, const Plan& plan, std::int32_t depth) {
  std::vector<std::string> routes;
  for (const Route& route : plan.routes) {
    std::vector<std::string> ids;
    for (const CustomerIndex customer : route.customers) {
      if (exists(instance, customer)) ids.push_back(instance.customers[customer].id);
    }
    std::vector<std::string> placements;
    for (const Placement& placement : route.placements) {
      if (!exists(instance, placement.customer)) continue;
      JsonObject object;
      object.add("customer", json_string(instance.customers[placement.customer].id));
      object.add("item", std::to_string(placement.item));
      object.add("x", to_text(placement.x)).add("y", to_text(placement.y));
      if (placement.rotated) object.add("rotated", "true");
      placements.push_back(object.on_one_line());
    }
    JsonObject object;
    if (const std::string& type = vehicle_of(instance, route).id; !type.empty())
      object.add("vehicle", json_string(type));
    object.add("customers", json_strings(ids)).add("placements", json_lines(placements, depth + 1));
    routes.push_back(object.on_one_line());
  }
  return json_lines(routes, depth);
}

void add_left_over(JsonObject& root, const Instance& instance, const Plan& plan) {
  std::vector<std::string> lines;
  for (const LeftOver& site : left_over(instance, plan)) {
    JsonObject object;
    object.add("customer", json_string(instance.customers[site.customer].id));
    lines.push_back(object.add("why", json_string(site.why)).on_one_line());
  }
  if (!lines.empty()) root.add("left_over", json_lines(lines));
}

std::string run_json(const Instance& instance, const RunRecord& run) {
  JsonObject object;
  object.add("version", json_string(run.version));
  object.add("preset", json_string(preset_name(run.spec.settings.preset)));
  object.add("seed", std::to_string(run.spec.seed)).add("islands", std::to_string(run.spec.islands));
  object.add("work", std::to_string(run.work)).add("flags", json_strings(run.flags));
  object.add("settings", settings_json(run.spec.settings.parameters));
  if (run.spec.start) {
    object.add("start", JsonObject().add("routes", routes_json(instance, *run.spec.start, 1)).on_one_line());
  }
  return object.on_one_line();
}

}  // namespace

std::string settings_json(const Parameters& parameters) {
  JsonObject object;
  for (const Setting& setting : all_settings()) {
    const std::string text = setting_text(setting, parameters);
    object.add(setting.name, setting.kind == SettingKind::choice ? json_string(text) : text);
  }
  return object.on_one_line();
}

PlanFile read_plan_json(const Json& root, const Instance& instance) {
  if (root.kind() != JsonKind::object || root.find("format") || !root.find("routes")) {
    root.expect_format("hazroute-plan", 1);
  }
  PlanFile file;
  file.plan = RouteReader(instance, file.strays).read(root.at("routes"));
  if (const auto cost = root.find("cost")) file.cost = cost->number();
  try {
    if (const auto run = root.find("run")) file.run = read_run(*run, instance);
  } catch (const InputError&) {
    // The record of another solver or version: the plan stands without it.
    file.run.reset();
  }
  return file;
}

PlanFile read_plan_json(std::string_view text, const Instance& instance) {
  const JsonDocument document = parse_json(text);
  return read_plan_json(Json(document), instance);
}

std::string write_plan_json(const Instance& instance, const Plan& plan, const std::optional<RunRecord>& run,
                            const Proof* proof) {
  JsonObject root;
  root.add("format", json_string("hazroute-plan")).add("version", "1");
  root.add("cost", number_text(plan_cost(instance, plan)));
  const std::vector<Violation> violations = check_plan(instance, plan);
  root.add("feasible", violations.empty() ? "true" : "false");
  if (proof != nullptr) {
    root.add("lower_bound", number_text(proof->lower_bound));
    root.add("optimal",
             violations.empty() && proves_optimal(*proof, plan_cost(instance, plan)) ? "true" : "false");
  }
  if (only_lacks_vehicles(violations)) add_left_over(root, instance, plan);
  root.add("routes", routes_json(instance, plan, 1));
  if (run) root.add("run", run_json(instance, *run));
  return root.as_file();
}

}  // namespace hazroute
