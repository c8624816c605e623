#include "features/editor/state/customer_edits.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "drawing/words.hpp"
#include "io/strings.hpp"
#include "model/decimal.hpp"
#include "model/equipment.hpp"
#include "model/error.hpp"
#include "model/quote.hpp"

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
  return demands.empty() ? Load() : std::min(demands[(demands.size() - 1) / 2], instance.vehicle.capacity);
}

void drop_from_matrix(Instance& instance, CustomerIndex customer) {
  const std::size_t places = instance.customers.size() + 1;
  const auto gone = static_cast<std::size_t>(customer) + 1;
  std::size_t kept = 0;
  for (std::size_t entry = 0; entry < instance.distances.size(); ++entry) {
    if (entry / places != gone && entry % places != gone)
      instance.distances[kept++] = instance.distances[entry];
  }
  instance.distances.resize(kept);
}

}  // namespace

Instance new_round() {
  return {.name = "My round",
          .unit = "cm",
          .vehicle = {whole_length(240), whole_length(600), whole_load(3500)},
          .classes = {"3 flammable liquids", "4.1 flammable solids", "5.1 oxidisers", "8 acids"},
          .safety_distance = whole_length(100),
          .customers = {{"Site 1", {30, 20}, whole_load(500), {{whole_length(80), whole_length(120)}}}}};
}

bool has_free_places(const Instance& instance) { return instance.distances.empty(); }

void add_customer(Instance& instance, Point position) {
  require_free_places(instance);
  Customer customer{unused_id(instance), position, typical_demand(instance)};
  if (instance.vehicle.width > Length()) customer.items.push_back(typical_item(instance));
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

std::vector<ItemRow> item_rows(const Customer& customer) {
  std::vector<ItemRow> rows;
  for (std::int32_t item = 0; item < count_of(customer.items); ++item) {
    if (item == 0 || customer.items[item] != customer.items[item - 1]) rows.push_back({item, 0});
    ++rows.back().count;
  }
  return rows;
}

void set_quantity(Customer& customer, ItemRow row, std::int32_t quantity) {
  const Item item = customer.items[row.first];
  const auto first = customer.items.begin() + row.first;
  customer.items.insert(customer.items.erase(first, first + row.count), quantity, item);
}

Item typical_item(const Instance& instance) {
  const Vehicle& floor = instance.vehicle;
  std::map<std::pair<Length, Length>, std::int32_t> counts;
  for (const Customer& customer : instance.customers) {
    for (const Item& item : customer.items) {
      if (item.width <= floor.width && item.length <= floor.length) ++counts[{item.width, item.length}];
    }
  }
  if (counts.empty()) {
    const Length side = Length(std::max<std::int64_t>(1, std::min(floor.width, floor.length).raw() / 4));
    return {side, side};
  }
  const auto commonest =
      std::max_element(counts.begin(), counts.end(), [](auto& a, auto& b) { return a.second < b.second; });
  return {commonest->first.first, commonest->first.second};
}

std::string item_kind_words(const Instance& instance, const Item& item) {
  std::string names;
  if (const std::optional<FloorUnit> unit = floor_unit_named(instance.unit)) {
    for (const LoadUnit& kind : load_units()) {
      // An IBC and an industrial pallet take the same floor, and the instance cannot tell them apart.
      if (item.width != from_millimetres(kind.width_mm, *unit)) continue;
      if (item.length != from_millimetres(kind.length_mm, *unit)) continue;
      names = names.empty() ? std::string(kind.name) : std::string(kind.name) + " or pallet";
    }
  }
  return names.empty() ? to_text(item.width) + "×" + to_text(item.length) : names;
}

std::string item_class_words(const Instance& instance, const Item& item) {
  std::vector<std::string> signs;
  signs.reserve(item.classes.size());
  for (const ClassIndex one : item.classes) signs.push_back(drawing::class_sign(instance, one));
  return signs.empty() ? "none" : joined(signs, ", ");
}

std::string items_words(const Instance& instance, const Customer& customer) {
  constexpr std::size_t most_rows = 8;
  std::vector<std::string> parts;
  for (const ItemRow row : item_rows(customer)) {
    if (parts.size() == most_rows) return joined(parts, ", ") + ", …";
    const Item& item = customer.items[row.first];
    parts.push_back((row.count > 1 ? std::to_string(row.count) + " × " : "") +
                    item_kind_words(instance, item) +
                    (item.classes.empty() ? "" : " (" + item_class_words(instance, item) + ")"));
  }
  return parts.empty() ? "no items" : joined(parts, ", ");
}

}  // namespace hazroute::web
