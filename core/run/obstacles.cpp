#include "run/obstacles.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <vector>

#include "model/decimal.hpp"
#include "model/distance.hpp"
#include "model/error.hpp"
#include "model/quote.hpp"

namespace hazroute {
namespace {

constexpr const char* split_remedy = "Use a larger vehicle, or split the customer into several visits.";

std::string place_of(const Customer& customer) { return customer_called(customer.id); }

std::string size_text(const Instance& instance, Length width, Length length) {
  return to_text(width) + " × " + to_text(length) + (instance.unit.empty() ? "" : " " + instance.unit);
}

std::string floor_text(const Instance& instance) {
  return size_text(instance, instance.vehicle.width, instance.vehicle.length);
}

bool on_floor(const Vehicle& vehicle, Length width, Length length) {
  return width <= vehicle.width && length <= vehicle.length;
}

void check_size(const Instance& instance, const CargoItem& item) {
  const bool fits_turned = on_floor(instance.vehicle, item.length, item.width);
  if (on_floor(instance.vehicle, item.width, item.length) || (item.turnable && fits_turned)) return;
  throw InputError(place_of(instance.customers[item.customer]),
                   "an item of " + size_text(instance, item.width, item.length) +
                       " is larger than the floor of " + floor_text(instance),
                   fits_turned ? "It would fit turned: allow rotation, or swap its width and length."
                               : "Check that both have the same unit, or use a larger vehicle.");
}

// Whether the two stand abreast or in line, in some allowed orientation.
bool fit_together(const Vehicle& vehicle, const CargoItem& a, const CargoItem& b, Length gap) {
  for (std::int32_t turn_a = 0; turn_a <= (a.turnable ? 1 : 0); ++turn_a) {
    for (std::int32_t turn_b = 0; turn_b <= (b.turnable ? 1 : 0); ++turn_b) {
      const Length width_a = turn_a == 0 ? a.width : a.length;
      const Length width_b = turn_b == 0 ? b.width : b.length;
      const Length length_a = a.width + a.length - width_a;
      const Length length_b = b.width + b.length - width_b;
      if (on_floor(vehicle, width_a + gap + width_b, std::max(length_a, length_b)) ||
          on_floor(vehicle, std::max(width_a, width_b), length_a + gap + length_b)) {
        return true;
      }
    }
  }
  return false;
}

std::string classes_text(const Instance& instance, const CargoItem& item) {
  std::string text;
  for (const ClassIndex index : instance.customers[item.customer].items[item.item].classes) {
    text += (text.empty() ? "" : " + ") + in_quotes(instance.classes[index]);
  }
  return text;
}

void check_pair(const Instance& instance, const CargoItem& a, const CargoItem& b, Separation rule) {
  if (rule.total) {
    throw InputError(place_of(instance.customers[a.customer]),
                     "its own items of the classes " + classes_text(instance, a) + " and " +
                         classes_text(instance, b) + " are in total conflict, so no vehicle may carry both",
                     "Split the customer into several visits.");
  }
  if (fit_together(instance.vehicle, a, b, rule.gap)) return;
  throw InputError(place_of(instance.customers[a.customer]),
                   "its items of " + size_text(instance, a.width, a.length) + " and " +
                       size_text(instance, b.width, b.length) + " cannot fit together on the floor of " +
                       floor_text(instance) +
                       (rule.gap > Length() ? " with their safety distance of " + to_text(rule.gap) : ""),
                   split_remedy);
}

// Of a customer with very many items, the largest few of each hazard stand for the rest.
std::vector<CargoItem> telling_items(std::span<const CargoItem> items) {
  constexpr std::int32_t few = 200;
  std::vector<CargoItem> sorted(items.begin(), items.end());
  if (count_of(sorted) <= few) return sorted;
  std::sort(sorted.begin(), sorted.end(), [](const CargoItem& a, const CargoItem& b) {
    return std::tie(a.hazard, b.length, b.width, a.item) < std::tie(b.hazard, a.length, a.width, b.item);
  });
  std::vector<CargoItem> telling;
  for (std::int32_t at = 0; at < count_of(sorted); ++at) {
    if (at < 2 || sorted[at - 2].hazard != sorted[at].hazard) telling.push_back(sorted[at]);
  }
  return telling;
}

void check_customer(const Instance& instance, const Cargo& cargo, CustomerIndex index) {
  const Customer& customer = instance.customers[index];
  if (customer.demand > instance.vehicle.capacity) {
    throw InputError(place_of(customer),
                     "its weight of " + to_text(customer.demand) + " is more than a vehicle's capacity of " +
                         to_text(instance.vehicle.capacity),
                     split_remedy);
  }
  for (const CargoItem& item : cargo.items_of(index)) check_size(instance, item);

  const std::vector<CargoItem> items = telling_items(cargo.items_of(index));
  for (std::int32_t a = 0; a < count_of(items); ++a) {
    for (std::int32_t b = a + 1; b < count_of(items); ++b) {
      check_pair(instance, items[a], items[b], cargo.between(items[a], items[b]));
    }
  }

  std::int64_t area_left = instance.vehicle.width.raw() * instance.vehicle.length.raw();
  for (const Item& item : customer.items) {
    area_left -= item.width.raw() * item.length.raw();
    if (area_left >= 0) continue;
    throw InputError(place_of(customer),
                     "its " + std::to_string(customer.items.size()) +
                         " items cannot fit together: they cover more than the floor of " +
                         floor_text(instance),
                     split_remedy);
  }
}

// Rounds up, but never on the strength of a rounding error.
std::int64_t vehicles_for(double total, double each) {
  return each > 0 ? static_cast<std::int64_t>(std::min(std::ceil(total / each * (1 - 1e-12)), 1e15)) : 0;
}

}  // namespace

void check_obstacles(const Instance& instance, const Cargo& cargo) {
  for (CustomerIndex customer = 0; customer < count_of(instance.customers); ++customer) {
    check_customer(instance, cargo, customer);
  }
}

void check_support(const Instance& instance, const Parameters& parameters) {
  if (parameters.packer != PackerKind::shelf || (!instance.rotation && !instance.unloading_order)) return;
  const std::string options = !instance.unloading_order ? "rotation"
                              : !instance.rotation      ? "an unloading order"
                                                        : "rotation or an unloading order";
  throw InputError("", "The shelf packer of the preset paper does not support " + options,
                   "Use the preset tuned or the strong packer, or switch that off.");
}

std::optional<std::string> rounding_warning(const Instance& instance) {
  if (instance.rounding != Rounding::nearest || !instance.distances.empty()) return std::nullopt;
  Instance exact{.geometry = instance.geometry, .depot = instance.depot};
  for (const Customer& customer : instance.customers)
    exact.customers.push_back({.position = customer.position});
  double length = 0;
  double error = 0;
  for (CustomerIndex customer = 0; customer < depot_index(instance); ++customer) {
    const double leg = leg_distance(exact, depot_index(exact), customer);
    length += leg;
    error += std::abs(leg_distance(instance, depot_index(instance), customer) - leg);
  }
  if (error <= length / 20) return std::nullopt;
  return "Each leg is rounded to a whole number, which distorts legs as short as these. For their true "
         "lengths "
         "use --rounding none, or switch off Rounded legs in the page's settings.";
}

std::optional<std::string> fleet_shortfall(const Instance& instance) {
  const Vehicle& vehicle = instance.vehicle;
  if (!vehicle.count) return std::nullopt;
  double weight = 0;
  double area = 0;
  for (const Customer& customer : instance.customers) {
    weight += to_units(customer.demand);
    for (const Item& item : customer.items) area += to_units(item.width) * to_units(item.length);
  }
  const std::int64_t by_weight = vehicles_for(weight, to_units(vehicle.capacity));
  const std::int64_t by_area = vehicles_for(area, to_units(vehicle.width) * to_units(vehicle.length));
  if (std::max(by_weight, by_area) <= *vehicle.count) return std::nullopt;
  return std::string("Too few vehicles: the ") +
         (by_weight >= by_area ? "customers' weight" : "items' area") + " alone needs " +
         std::to_string(std::max(by_weight, by_area)) + ", and the fleet has " +
         std::to_string(*vehicle.count) + ". Add vehicles, or lift the limit.";
}

}  // namespace hazroute
