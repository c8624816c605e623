#include "cli/day_flags.hpp"

#include <algorithm>

#include "cli/files.hpp"
#include "cli/sheet_flags.hpp"
#include "cli/sizes.hpp"
#include "io/in_file.hpp"
#include "io/times.hpp"
#include "model/fleet.hpp"
#include "text/quote.hpp"

namespace hazroute::cli {
namespace {

void replace_fleet(const sheet::Fleet& fleet, Instance& instance) {
  const std::vector<std::string> ids = fleet.ids();
  for (Customer& customer : instance.customers) {
    for (TypeIndex& type : customer.vehicles) {
      // A spreadsheet's sites were read with this fleet, and its instance has no types yet.
      if (instance.vehicles.front().id.empty()) continue;
      const std::string& id = instance.vehicles[type].id;
      type = static_cast<TypeIndex>(std::find(ids.begin(), ids.end(), id) - ids.begin());
      if (type == count_of(ids))
        throw InputError("--fleet",
                         customer_called(customer.id) + " takes " + in_quotes(id) + ", which the table lacks",
                         "Add that type.");
    }
  }
  for (const sheet::Note& note : set_fleet(instance, fleet)) tell(note.text);
}

void change_vehicle(const Arguments& arguments, Vehicle& vehicle) {
  if (arguments.has("--vehicles")) vehicle.count = vehicles_flag(arguments);
  if (const std::optional<Floor> floor = floor_flag(arguments)) {
    vehicle.width = floor->width;
    vehicle.length = floor->length;
  }
  vehicle.capacity = load_flag(arguments, "--capacity").value_or(vehicle.capacity);
  if (arguments.has("--max-points")) vehicle.max_points = arguments.count("--max-points", 0, 1'000'000, 0);
  if (arguments.has("--max-distance")) vehicle.max_distance = arguments.number("--max-distance");
  if (const std::optional<std::string> shift = arguments.text("--max-duration")) {
    vehicle.max_duration = parse_duration(*shift, 1);
    if (!vehicle.max_duration)
      throw InputError("--max-duration", in_quotes(*shift) + " is no duration", "Write it like 540 or 9h.");
  }
}

}  // namespace

FlagGroup day_flags() {
  return {"The fleet and the day",
          {{"--vehicles", "N|unlimited", "The size of the fleet"},
           {"--floor", "WIDTHxLENGTH", "The vehicle's floor, in the unit of the sizes"},
           {"--capacity", "N", "The weight that a vehicle carries"},
           {"--fleet", "FILE", "Several types of vehicle instead, as a spreadsheet"},
           {"--max-points", "N", "The ADR 1.1.3.6 points that a vehicle may carry; 1000 keeps it exempt"},
           {"--max-duration", "MINUTES", "The shift: driving, service and waiting; also like 9h"},
           {"--max-distance", "D", "The longest that a route may be"},
           {"--speed", "N", "Units of distance an hour (default 60)"},
           {"--depot-hours", "FROM-TO", "When vehicles may leave and must be back, like 6:00-18:00"},
           {"--date", "TEXT", "The day, for the load sheets"}}};
}

std::optional<sheet::Fleet> fleet_flag(const Arguments& arguments) {
  const std::optional<std::string> path = arguments.text("--fleet");
  if (!path) return std::nullopt;
  const std::string bytes = read_input(*path);
  return in_file(*path, [&] {
    const std::vector<sheet::Table> tables = sheet::read_tables(bytes);
    const auto found = std::find_if(tables.begin(), tables.end(), sheet::looks_like_fleet);
    return sheet::read_fleet(found != tables.end() ? *found : tables.front(), decimal_flag(arguments));
  });
}

void change_fleet(const Arguments& arguments, const std::optional<sheet::Fleet>& fleet, Instance& instance) {
  if (fleet) replace_fleet(*fleet, instance);
  for (const char* flag : {"--floor", "--capacity", "--vehicles"}) {
    if (!has_mixed_fleet(instance) || !arguments.has(flag) || arguments.text(flag) == "unlimited") continue;
    throw InputError(flag, "the fleet has several types of vehicle",
                     "Change each where it is written, or leave the flag out.");
  }
  for (Vehicle& vehicle : instance.vehicles) change_vehicle(arguments, vehicle);
}

void change_day(const Arguments& arguments, Instance& instance) {
  if (arguments.has("--speed")) {
    if (!instance.day.durations.empty())
      throw InputError("--speed", "the instance has a matrix of durations", "Leave the flag out.");
    instance.day.speed = arguments.number("--speed");
  }
  if (const std::optional<std::string> hours = arguments.text("--depot-hours")) {
    instance.depot.window = parse_hours(*hours);
    if (!instance.depot.window)
      throw InputError("--depot-hours", in_quotes(*hours) + " are no hours", "Write them like 6:00-18:00.");
  }
  instance.day.date = arguments.text("--date").value_or(instance.day.date);
}

}  // namespace hazroute::cli
