#include "features/editor/state/customer_edits.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include "features/editor/state/item_edits.hpp"
#include "model/amounts.hpp"
#include "model/distance.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"
#include "model/goods.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::web {
namespace {

constexpr double kilometres_per_degree = 111;

void require_free_places(const Instance& instance) {
  if (has_free_places(instance)) return;
  throw InputError("", "the distances of this instance come from a matrix, which has none for a new position",
                   "Change the matrix in its file, or switch to straight-line distances.");
}

std::string unused_id(const Instance& instance) {
  std::set<std::string_view> used;
  for (const Customer& customer : instance.customers) used.insert(customer.id);
  const bool numbered = !used.empty() && is_digit(instance.customers.back().id[0]);
  for (std::int32_t number = count_of(used) + 1;; ++number) {
    std::string id = (numbered ? "" : "Site ") + std::to_string(number);
    if (!used.contains(id)) return id;
  }
}

Load typical_demand(const Instance& instance) {
  std::vector<Load> demands;
  demands.reserve(instance.customers.size());
  for (const Customer& customer : instance.customers) demands.push_back(customer.demand);
  std::sort(demands.begin(), demands.end());
  return demands.empty() ? Load()
                         : std::min(demands[(demands.size() - 1) / 2], roomiest_vehicle(instance).capacity);
}

void drop_from_matrix(Instance& instance, CustomerIndex customer) {
  Tour kept(instance.customers.size());
  std::iota(kept.begin(), kept.end(), 0);
  std::erase(kept, customer);
  for (std::vector<double>* matrix : {&instance.distances, &instance.day.durations})
    *matrix = matrix_of_places(instance, *matrix, kept);
}

}  // namespace

Instance new_round() {
  return {
      .name = "My round",
      .unit = "cm",
      .weight_unit = "kg",
      .distance_unit = "km",
      .vehicles = {{whole_length(240), whole_length(600), whole_load(3500)}},
      .classes = {"3 flammable liquids", "4.1 flammable solids", "5.1 oxidisers", "8 acids"},
      .safety_distance = whole_length(100),
      .customers = {{"Site 1",
                     {30, 20},
                     whole_load(500),
                     {{.width = whole_length(80), .length = whole_length(120), .weight = whole_load(500)}}}}};
}

bool has_free_places(const Instance& instance) {
  return instance.distances.empty() && instance.day.durations.empty();
}

void use_straight_lines(Instance& instance) {
  instance.day.durations.clear();
  if (instance.distances.empty()) return;
  instance.distances.clear();
  // That was the matrix's unit, which need not be that of the positions.
  instance.distance_unit.clear();
}

void add_customer(Instance& instance, Point position) {
  require_free_places(instance);
  Customer customer{unused_id(instance), position, typical_demand(instance)};
  if (instance.vehicles.front().width > Length()) {
    customer.items.push_back(typical_item(instance));
    if (weighs_items(instance)) customer.items[0].weight = customer.demand;
  }
  instance.customers.push_back(std::move(customer));
}

Point spare_position(const Instance& instance) {
  const Point depot = instance.depot.position;
  const Point last = instance.customers.back().position;
  const Point other = instance.customers[instance.customers.size() / 3].position;
  return {(depot.x + last.x + other.x) / 3, (depot.y + last.y + other.y) / 3};
}

void move_place(Instance& instance, CustomerIndex place, Point position) {
  require_free_places(instance);
  (place == depot_index(instance) ? instance.depot.position : instance.customers[place].position) = position;
}

Point rounded_position(const Instance& instance, Point position, double resolution) {
  if (instance.geometry == Geometry::geographic) resolution /= kilometres_per_degree;
  const double scale = std::pow(10.0, std::clamp(std::ceil(-std::log10(resolution)), 0.0, 9.0));
  return {std::round(position.x * scale) / scale, std::round(position.y * scale) / scale};
}

void remove_customer(Instance& instance, CustomerIndex customer) {
  if (instance.customers.size() == 1) {
    throw InputError(customer_called(instance.customers[0].id), "it is the only one",
                     "Add another before you delete it.");
  }
  drop_from_matrix(instance, customer);
  instance.customers.erase(instance.customers.begin() + customer);
}

void rename_customer(Instance& instance, CustomerIndex customer, std::string_view id) {
  id = trimmed(id);
  if (id.empty()) throw InputError("Name", "it is empty", "Give each customer a name of its own.");
  for (CustomerIndex other = 0; other < depot_index(instance); ++other) {
    if (other == customer || instance.customers[other].id != id) continue;
    throw InputError("Name", "another customer is called " + in_quotes(id),
                     "Give each customer a name of its own.");
  }
  instance.customers[customer].id = id;
}

void set_demand(Instance& instance, CustomerIndex customer, Load demand) {
  Customer& own = instance.customers[customer];
  if (demand < items_weight(own)) {
    throw InputError(
        "Weight",
        "the items of " + in_quotes(own.id) + " alone weigh " + weight_text(instance, items_weight(own)),
        "Change the weight or the count of its items instead.");
  }
  own.demand = demand;
}

}  // namespace hazroute::web
