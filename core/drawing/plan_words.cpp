#include "drawing/plan_words.hpp"

#include <algorithm>
#include <set>

#include "drawing/floor_frame.hpp"
#include "model/fleet.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace hazroute::drawing {
namespace {

// A figure without a unit needs a name.
std::string named(const char* name, const std::string& unit) {
  return unit.empty() ? name + std::string(" ") : "";
}

std::set<ClassIndex> classes_of(const Customer& customer) {
  std::set<ClassIndex> classes;
  for (const Item& item : customer.items) classes.insert(item.classes.begin(), item.classes.end());
  return classes;
}

}  // namespace

std::string goods_words(const Instance& instance, CustomerIndex customer, const Units& units) {
  const Customer& one = instance.customers[customer];
  std::string words = named("weight", units.weight) + weight_words(one.demand, units);
  if (has_floor(instance)) words += " · " + count_words(count_of(one.items), "item");
  const char* separator = " · ";
  for (const ClassIndex hazard_class : classes_of(one)) {
    words += separator + class_words(instance, hazard_class);
    separator = ", ";
  }
  return words;
}

std::string route_words(const Instance& instance, const Route& route, const Units& units) {
  const Vehicle& vehicle = vehicle_of(instance, route);
  return (vehicle.id.empty() ? "" : vehicle.id + " · ") + count_words(count_of(route.customers), "stop") +
         " · " + named("distance", units.distance) + distance_words(known_distance(instance, route), units) +
         " · " + named("weight", units.weight) +
         load_words(route_load(instance, route), vehicle.capacity, units) +
         (has_floor(instance) ? " · " + percent_words(floor_share(instance, route)) + " floor" : "") +
         (counts_points(instance) ? " · " + points_words(points_of(instance, route.customers)) : "") +
         (has_times(instance) ? " · " + shift_words(instance, route) : "");
}

std::string shift_words(const Instance& instance, const Route& route) {
  const Timetable timetable = timetable_of(instance, known_stops(instance, route));
  const std::optional<double> shift = vehicle_of(instance, route).max_duration;
  return window_text({timetable.leaves, timetable.returns}) + ", " + duration_text(timetable.duration()) +
         (shift ? " of " + duration_text(*shift) : "");
}

std::string call_words(const Timetable::Call& call) {
  const bool waits = clock_text(call.starts) != clock_text(call.arrives);
  return "arrives " + clock_text(call.arrives) + (waits ? ", waits until " + clock_text(call.starts) : "") +
         ", leaves " + clock_text(call.leaves);
}

std::string site_words(const Instance& instance, CustomerIndex customer) {
  const Customer& site = instance.customers[customer];
  std::vector<std::string> parts;
  if (site.window) parts.push_back("open " + window_text(*site.window));
  if (site.service_time > 0) parts.push_back(duration_text(site.service_time) + " at the site");
  std::vector<std::string> types;
  for (const TypeIndex type : site.vehicles) types.push_back(instance.vehicles[type].id);
  if (!types.empty()) parts.push_back("only " + joined(types, " or "));
  return joined(parts, " · ");
}

std::string points_words(const PointCount& count) {
  if (count.never_exempt > 0) return "ADR category 0, never exempt";
  const std::string points = with_commas(to_text(count.points)) + " ADR points";
  const std::string limit = number_words(adr_points_limit, 0);
  if (count.uncounted > 0) return points + " and " + count_words(count.uncounted, "item") + " not counted";
  return points + (within(count, adr_points_limit) ? ", within " : ", over ") + limit;
}

std::vector<CustomerIndex> customers_with(const Instance& instance, ClassIndex hazard_class) {
  const auto has_class = [hazard_class](const Item& item) {
    return std::find(item.classes.begin(), item.classes.end(), hazard_class) != item.classes.end();
  };
  std::vector<CustomerIndex> customers;
  for (CustomerIndex customer = 0; customer < count_of(instance.customers); ++customer) {
    const std::vector<Item>& items = instance.customers[customer].items;
    if (std::any_of(items.begin(), items.end(), has_class)) customers.push_back(customer);
  }
  return customers;
}

}  // namespace hazroute::drawing
