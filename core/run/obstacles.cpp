#include "run/obstacles.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <vector>

#include "model/amounts.hpp"
#include "model/decimal.hpp"
#include "model/distance.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"
#include "model/ordinal.hpp"
#include "rules/one_route.hpp"
#include "rules/segment.hpp"
#include "text/numbers.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

constexpr const char* split_remedy = "Use a larger vehicle, or split the customer into several visits.";

std::string place_of(const Customer& customer) { return customer_called(customer.id); }

std::string size_text(const Instance& instance, Length width, Length length) {
  return to_text(width) + " × " + to_text(length) + (instance.unit.empty() ? "" : " " + instance.unit);
}

std::string floor_text(const Instance& instance, const Vehicle& vehicle) {
  return size_text(instance, vehicle.width, vehicle.length);
}

bool on_floor(const Vehicle& vehicle, Length width, Length length) {
  return width <= vehicle.width && length <= vehicle.length;
}

void check_size(const Instance& instance, const Vehicle& vehicle, const CargoItem& item) {
  const bool fits_turned = on_floor(vehicle, item.length, item.width);
  if (on_floor(vehicle, item.width, item.length) || (item.turnable && fits_turned)) return;
  throw InputError(place_of(instance.customers[item.customer]),
                   "an item of " + size_text(instance, item.width, item.length) +
                       " is larger than the floor of " + floor_text(instance, vehicle),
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

void check_pair(const Instance& instance, const Vehicle& vehicle, const CargoItem& a, const CargoItem& b,
                Separation rule) {
  if (rule.total) {
    throw InputError(place_of(instance.customers[a.customer]),
                     "its own items of the classes " + classes_text(instance, a) + " and " +
                         classes_text(instance, b) + " are in total conflict, so no vehicle may carry both",
                     "Split the customer into several visits.");
  }
  if (fit_together(vehicle, a, b, rule.gap)) return;
  throw InputError(place_of(instance.customers[a.customer]),
                   "its items of " + size_text(instance, a.width, a.length) + " and " +
                       size_text(instance, b.width, b.length) + " cannot fit together on the floor of " +
                       floor_text(instance, vehicle) +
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

std::string points_limit_text(Points limit) {
  return " points under ADR 1.1.3.6, more than the limit of " + to_text(limit);
}

void check_freight(const Instance& instance, const Vehicle& vehicle, const Customer& customer) {
  const Freight capacity = capacity_of(vehicle);
  const RouteRefusal refusal = refusal_of(freight_of(instance, customer), capacity);
  if (refusal == RouteRefusal::weight) {
    throw InputError(place_of(customer),
                     "its weight of " + weight_text(instance, customer.demand) +
                         " is more than a vehicle's capacity of " + weight_text(instance, capacity.weight),
                     split_remedy);
  }
  if (refusal == RouteRefusal::points) {
    throw InputError(place_of(customer),
                     "its goods count " + to_text(points_of(instance, customer).points) +
                         points_limit_text(capacity.points),
                     "Lift the limit on points, or split the customer into several visits.");
  }
}

// Names the customers after this one whose items have the same fault, so that one correction is enough.
std::string others_with(const Instance& instance, const Customer& first, std::int32_t PointCount::*fault) {
  std::vector<std::string> ids;
  for (const Customer& other :
       std::span(instance.customers).subspan(&first - instance.customers.data() + 1)) {
    if (points_of(instance, other).*fault > 0) ids.push_back(other.id);
  }
  return ids.empty() ? "" : " (so too items of " + some_in_quotes(ids) + ")";
}

void check_points_alone(const Instance& instance, const Customer& customer, std::int32_t number) {
  const PointCount count = points_of(instance, customer.items[number]);
  const auto refuse = [&](const std::string& fault, const std::string& remedy) {
    throw InputError(place_of(customer), "its " + nth_item(number) + " " + fault, remedy);
  };
  if (count.uncounted > 0) {
    refuse("has no transport category or no quantity, so its ADR points cannot be counted" +
               others_with(instance, customer, &PointCount::uncounted),
           "Give both, the quantity in litres or net kilograms, or lift the limit on points.");
  }
  const std::string remedy = "Lift the limit on points, or plan such goods apart: no split can help.";
  if (count.never_exempt > 0) {
    refuse("is in transport category 0, which ADR 1.1.3.6 never exempts" +
               others_with(instance, customer, &PointCount::never_exempt),
           remedy);
  }
  if (const Points limit = whole_points(*points_limit(instance)); count.points > limit) {
    refuse("alone counts " + to_text(count.points) + points_limit_text(limit), remedy);
  }
}

void check_goods(const Instance& instance, const Cargo& cargo, const Vehicle& vehicle, CustomerIndex index) {
  const Customer& customer = instance.customers[index];
  check_freight(instance, vehicle, customer);
  for (const CargoItem& item : cargo.items_of(index)) check_size(instance, vehicle, item);

  const std::vector<CargoItem> items = telling_items(cargo.items_of(index));
  for (std::int32_t a = 0; a < count_of(items); ++a) {
    for (std::int32_t b = a + 1; b < count_of(items); ++b) {
      check_pair(instance, vehicle, items[a], items[b], cargo.between(items[a], items[b]));
    }
  }

  std::int64_t area_left = vehicle.width.raw() * vehicle.length.raw();
  for (const Item& item : customer.items) {
    area_left -= item.width.raw() * item.length.raw();
    if (area_left >= 0) continue;
    throw InputError(place_of(customer),
                     "its " + std::to_string(customer.items.size()) +
                         " items cannot fit together: they cover more than the floor of " +
                         floor_text(instance, vehicle),
                     split_remedy);
  }
}

void check_hours(const Instance& instance, CustomerIndex index) {
  const Tour alone{index};
  const Timetable timetable = timetable_of(instance, alone);
  const Customer& customer = instance.customers[index];
  const std::string remedy = "Correct its hours, the depot's or the speed, or plan it for another day.";
  if (const double closes = window_of(instance, index).closes;
      timetable.calls[0].arrives > closes + search_slack) {
    throw InputError(place_of(customer),
                     "it closes at " + clock_text(closes) + ", but a vehicle that leaves the depot at " +
                         clock_text(timetable.leaves) + " only reaches it at " +
                         clock_text(timetable.calls[0].arrives),
                     remedy);
  }
  if (const double closes = window_of(instance, depot_index(instance)).closes;
      timetable.returns > closes + search_slack) {
    throw InputError(place_of(customer),
                     "a vehicle that serves it alone is back at " + clock_text(timetable.returns) +
                         ", after the depot closes at " + clock_text(closes),
                     remedy);
  }
}

void check_trip(const Instance& instance, TypeIndex type, CustomerIndex index) {
  const Route alone{{index}, {}, type};
  const Vehicle& vehicle = instance.vehicles[type];
  const RouteRefusal refusal = refusal_of(instance, alone);
  if (refusal == RouteRefusal::shift) {
    throw InputError(place_of(instance.customers[index]),
                     "a trip to it alone takes " +
                         duration_text(timetable_of(instance, alone.customers).duration()) +
                         ", more than the shift of " + duration_text(*vehicle.max_duration),
                     "Correct the shift, the speed or its minutes at the site.");
  }
  if (refusal == RouteRefusal::distance) {
    throw InputError(place_of(instance.customers[index]),
                     "a trip to it alone is " +
                         significant_text(route_distance(instance, alone.customers), 9) +
                         " long, more than the limit of " + number_text(*vehicle.max_distance),
                     "Raise the limit, or correct its position.");
  }
}

// With several types, the error gives the cause for each that the customer takes.
void check_customer(const Instance& instance, const Cargo& cargo, CustomerIndex index, bool has_day_rules) {
  if (has_day_rules) check_hours(instance, index);
  const Customer& customer = instance.customers[index];
  std::vector<std::string> causes;
  std::string remedy;
  for (TypeIndex type = 0; type < count_of(instance.vehicles); ++type) {
    if (!accepts(customer, type)) continue;
    try {
      check_goods(instance, cargo, instance.vehicles[type], index);
      if (has_day_rules) check_trip(instance, type, index);
      return;
    } catch (const InputError& error) {
      if (!has_mixed_fleet(instance)) throw;
      causes.push_back("with " + in_quotes(instance.vehicles[type].id) + ", " + error.cause());
      if (remedy != split_remedy) remedy = error.remedy();
    }
  }
  throw InputError(
      place_of(customer),
      (customer.vehicles.empty() ? "no vehicle can serve it: " : "no vehicle that it takes can serve it: ") +
          joined(causes, "; "),
      remedy);
}

// What the paper's parts know nothing of; empty if the instance has none of it.
std::string day_rule_words(const Instance& instance) {
  if (has_mixed_fleet(instance)) return "several types of vehicle";
  if (has_prices(instance)) return "costs of vehicles";
  if (limits_time(instance)) return "opening hours or shifts";
  return limits_distance(instance) ? "a limit on a route's distance" : "";
}

// Rounds up, but never on the strength of a rounding error.
std::int64_t vehicles_for(double total, double each) {
  return each > 0 ? static_cast<std::int64_t>(std::min(std::ceil(total / each * (1 - 1e-12)), 1e15)) : 0;
}

std::optional<std::string> mixed_fleet_shortfall(const Instance& instance, Load weight, double area) {
  double capacity = 0;
  double floors = 0;
  for (const Vehicle& vehicle : instance.vehicles) {
    capacity += *vehicle.count * to_units(vehicle.capacity);
    floors += *vehicle.count * to_units(vehicle.width) * to_units(vehicle.length);
  }
  if (vehicles_for(to_units(weight), capacity) > 1) {
    return "Too few vehicles: the goods weigh " + weight_text(instance, weight) +
           ", and the whole fleet carries " +
           weight_text(instance, Load(std::llround(capacity * thousandths))) + ". Add vehicles.";
  }
  if (vehicles_for(area, floors) > 1)
    return "Too few vehicles: the items cover more than all floors together. Add vehicles.";
  return std::nullopt;
}

}  // namespace

void check_item_points(const Instance& instance) {
  const auto is_unlimited = [](const Vehicle& one) { return !one.max_points; };
  if (std::any_of(instance.vehicles.begin(), instance.vehicles.end(), is_unlimited)) return;
  for (const Customer& customer : instance.customers) {
    for (std::int32_t item = 0; item < count_of(customer.items); ++item)
      check_points_alone(instance, customer, item);
  }
}

void check_obstacles(const Instance& instance, const Cargo& cargo) {
  check_item_points(instance);
  const bool day = has_day_rules(instance);
  for (CustomerIndex customer = 0; customer < count_of(instance.customers); ++customer) {
    check_customer(instance, cargo, customer, day);
  }
}

void check_support(const Instance& instance, const Parameters& parameters) {
  const std::string rule = day_rule_words(instance);
  if (parameters.packer == PackerKind::shelf && !rule.empty())
    throw InputError("", "The preset paper and its shelf packer do not support " + rule,
                     "Use the preset tuned.");
  if ((has_mixed_fleet(instance) || has_prices(instance)) &&
      (parameters.improvement == ImprovementKind::local_search || parameters.split == SplitKind::cutting)) {
    throw InputError("", "The paper's three moves and its cutting do not support " + rule,
                     "Use ruin and recreate and the packing-aware Split, as the preset tuned does.");
  }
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
  if (!fleet_count(instance)) return std::nullopt;
  Freight freight;
  double area = 0;
  for (const Customer& customer : instance.customers) {
    freight += freight_of(instance, customer);
    for (const Item& item : customer.items) area += to_units(item.width) * to_units(item.length);
  }
  if (has_mixed_fleet(instance)) return mixed_fleet_shortfall(instance, freight.weight, area);
  const Vehicle& vehicle = instance.vehicles.front();
  const Freight capacity = capacity_of(vehicle);
  const auto by = [](auto all, auto each) {
    return vehicles_for(static_cast<double>(all.raw()), static_cast<double>(each.raw()));
  };
  using Need = std::pair<std::int64_t, const char*>;
  const Need most =
      std::max({Need{by(freight.weight, capacity.weight), "customers' weight"},
                Need{vehicles_for(area, to_units(vehicle.width) * to_units(vehicle.length)), "items' area"},
                Need{by(freight.points, capacity.points), "limit on ADR points"}},
               [](const Need& a, const Need& b) { return a.first < b.first; });
  if (most.first <= *vehicle.count) return std::nullopt;
  return std::string("Too few vehicles: the ") + most.second + " alone needs " + std::to_string(most.first) +
         ", and the fleet has " + std::to_string(*vehicle.count) + ". Add vehicles, or lift the limit.";
}

}  // namespace hazroute
