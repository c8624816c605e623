#include "drawing/plan_words.hpp"

#include <algorithm>
#include <set>

#include "drawing/floor_frame.hpp"
#include "text/numbers.hpp"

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
  return count_words(count_of(route.customers), "stop") + " · " + named("distance", units.distance) +
         distance_words(known_distance(instance, route), units) + " · " + named("weight", units.weight) +
         load_words(route_load(instance, route), instance.vehicle.capacity, units) +
         (has_floor(instance) ? " · " + percent_words(floor_share(instance, route)) + " floor" : "") +
         (counts_points(instance) ? " · " + points_words(points_of(instance, route.customers)) : "");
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
