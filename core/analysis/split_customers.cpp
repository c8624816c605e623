#include "analysis/split_customers.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <set>
#include <tuple>

#include "model/amounts.hpp"
#include "model/decimal.hpp"
#include "model/distance.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"
#include "model/goods.hpp"
#include "model/limits.hpp"
#include "model/ordinal.hpp"
#include "model/validate.hpp"
#include "packing/load_verdict.hpp"
#include "packing/shelf_packer.hpp"
#include "rules/freight.hpp"
#include "run/obstacles.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

using ItemNumbers = std::vector<std::int32_t>;

constexpr std::int64_t whole_customer_work = 200'000;
constexpr std::int64_t trial_work = 10'000;
// After this many searches for one customer, the shelf packer decides alone.
constexpr std::int32_t most_trials = 40;

std::int64_t area_of(const Item& item) { return item.width.raw() * item.length.raw(); }

// Decides whether some items of one customer make a load.
class LoadTest {
 public:
  explicit LoadTest(const Instance& instance) : trial_(without_customers(instance)) {}

  void set_vehicle(const Vehicle& vehicle) {
    trial_.vehicles = {{vehicle.width, vehicle.length, vehicle.capacity, {}, vehicle.max_points}};
  }

  bool fits(const Customer& customer, const ItemNumbers& numbers, std::int64_t work) {
    trial_.customers = {{.id = customer.id}};
    std::int64_t area_left = trial_.vehicles.front().width.raw() * trial_.vehicles.front().length.raw();
    for (const std::int32_t number : numbers) {
      const Item& item = customer.items[number];
      area_left -= area_of(item);
      if (area_left < 0) return false;
      trial_.customers[0].items.push_back(item);
    }
    const Cargo cargo(trial_);
    const std::array<CustomerIndex, 1> route{0};
    if (ShelfPacker(trial_, cargo).pack(route)) return true;
    if (trials_left_ <= 0) return false;
    const Verdict verdict = decide_load(trial_, cargo, route, work).verdict;
    if (verdict != Verdict::impossible) --trials_left_;
    return verdict == Verdict::packed;
  }

  void next_customer() { trials_left_ = most_trials; }

  // Throws InputError.
  void check_alone(const Customer& customer, std::int32_t number, Load weight) {
    if (weight > trial_.vehicles.front().capacity) {
      throw InputError(customer_called(customer.id),
                       "its " + nth_item(number) + " alone weighs " + weight_text(trial_, weight) +
                           ", more than a vehicle's capacity of " +
                           weight_text(trial_, trial_.vehicles.front().capacity),
                       "Use a larger vehicle: no split can help.");
    }
    trial_.customers = {{.id = customer.id, .items = {customer.items[number]}}};
    check_obstacles(trial_, Cargo(trial_));
  }

 private:
  Instance trial_;
  std::int32_t trials_left_ = 0;
};

// An item weighs its own weight, and a share by floor area of the rest of the demand.
std::vector<Freight> item_freights(const Instance& instance, const Customer& customer) {
  double total = 0;
  for (const Item& item : customer.items) total += static_cast<double>(area_of(item));
  const auto rest = static_cast<double>((customer.demand - items_weight(customer)).raw());
  std::vector<Freight> freights;
  double area = 0;
  Load given;
  for (const Item& item : customer.items) {
    area += static_cast<double>(area_of(item));
    const Load so_far(static_cast<std::int64_t>(rest * (area / total)));
    freights.push_back({item.weight.value_or(Load()) + so_far - given,
                        points_limit(instance) ? points_of(instance, item).points : Points()});
    given = so_far;
  }
  return freights;
}

// Items of one size and hazard together, the largest first.
std::vector<ItemNumbers> equal_items(const Customer& customer) {
  const auto key = [&](std::int32_t number) {
    const Item& item = customer.items[number];
    return std::tuple(-area_of(item), item.width.raw(), item.rotatable);
  };
  const auto before = [&](std::int32_t a, std::int32_t b) {
    return key(a) != key(b) ? key(a) < key(b) : customer.items[a].classes < customer.items[b].classes;
  };
  ItemNumbers numbers(customer.items.size());
  std::iota(numbers.begin(), numbers.end(), 0);
  std::stable_sort(numbers.begin(), numbers.end(), before);
  std::vector<ItemNumbers> groups;
  for (const std::int32_t number : numbers) {
    if (groups.empty() || before(groups.back().front(), number)) groups.emplace_back();
    groups.back().push_back(number);
  }
  return groups;
}

// With the site's hours, its whole service time, and the types that it takes.
Customer visit_to(const Customer& customer, Load demand = {}) {
  return {.position = customer.position,
          .demand = demand,
          .meta = customer.meta,
          .window = customer.window,
          .service_time = customer.service_time,
          .vehicles = customer.vehicles};
}

// Takes from each group as many items as still fit, by bisection.
Customer fill_visit(const Customer& customer, const std::vector<Freight>& freights, const Freight& capacity,
                    std::vector<ItemNumbers>& groups, LoadTest& test) {
  constexpr std::int32_t most_misses = 20;
  ItemNumbers taken;
  Freight aboard;
  Customer visit = visit_to(customer);
  std::int32_t misses = 0;
  for (auto group = groups.begin(); group != groups.end() && misses < most_misses; ++group) {
    if (taken.empty()) test.check_alone(customer, group->front(), freights[group->front()].weight);
    std::int32_t low = taken.empty() ? 1 : 0;
    std::int32_t high = 0;
    for (Freight more = aboard; high < count_of(*group); ++high) {
      more += freights[(*group)[high]];
      if (refusal_of(more, capacity) != RouteRefusal::none) break;
    }
    const bool allowed = high > 0;
    while (low < high) {
      const std::int32_t count = (low + high + 1) / 2;
      ItemNumbers trial = taken;
      trial.insert(trial.end(), group->begin(), group->begin() + count);
      const bool fits = test.fits(customer, trial, trial_work);
      (fits ? low : high) = fits ? count : count - 1;
    }
    if (allowed && low == 0) ++misses;
    for (std::int32_t i = 0; i < low; ++i) aboard += freights[(*group)[i]];
    taken.insert(taken.end(), group->begin(), group->begin() + low);
    group->erase(group->begin(), group->begin() + low);
  }
  std::erase_if(groups, [](const ItemNumbers& group) { return group.empty(); });
  visit.demand = aboard.weight;
  std::sort(taken.begin(), taken.end());
  for (const std::int32_t number : taken) visit.items.push_back(customer.items[number]);
  return visit;
}

InputError too_many_visits(const Customer& customer) {
  return {customer_called(customer.id),
          "with its visits there would be more than " + std::to_string(limits::customers) + " customers",
          "Check that its goods and the vehicle have the same units."};
}

std::vector<Customer> visits_of(const Customer& customer, const std::vector<Freight>& freights,
                                const Freight& capacity, LoadTest& test) {
  if (customer.demand.raw() / capacity.weight.raw() >= limits::customers) throw too_many_visits(customer);
  std::vector<Customer> visits;
  for (std::vector<ItemNumbers> groups = equal_items(customer); !groups.empty();) {
    if (count_of(visits) == limits::customers) throw too_many_visits(customer);
    visits.push_back(fill_visit(customer, freights, capacity, groups, test));
  }
  for (Load left = customer.demand; customer.items.empty() && left > Load(); left -= capacity.weight) {
    visits.push_back(visit_to(customer, std::min(left, capacity.weight)));
  }
  return visits;
}

bool in_total_conflict(std::span<const CargoItem> items, const Cargo& cargo) {
  std::set<std::int32_t> seen;
  for (const CargoItem& item : items) {
    for (const std::int32_t hazard : seen) {
      if (cargo.between_hazards(item.hazard, hazard).total) return true;
    }
    seen.insert(item.hazard);
  }
  return false;
}

// Empty if one vehicle will do.
std::string reason_to_split(const Customer& customer, RouteRefusal refusal, bool total_conflict,
                            LoadTest& test) {
  if (total_conflict) return "its own goods are in total conflict";
  if (refusal != RouteRefusal::none)
    return "its goods are " + std::string(refusal_words(refusal)) + " for one vehicle";
  ItemNumbers all(customer.items.size());
  std::iota(all.begin(), all.end(), 0);
  return all.empty() || test.fits(customer, all, whole_customer_work) ? ""
                                                                      : "no layout on one floor was found";
}

}  // namespace

bool every_item_fits(const Instance& instance) {
  const auto fits = [&](const Vehicle& vehicle, const Item& item) {
    if (vehicle.max_points && !within(points_of(instance, item), *vehicle.max_points)) return false;
    return (item.width <= vehicle.width && item.length <= vehicle.length) ||
           (instance.rotation && item.rotatable && item.length <= vehicle.width &&
            item.width <= vehicle.length);
  };
  return std::all_of(instance.customers.begin(), instance.customers.end(), [&](const Customer& one) {
    const Vehicle& vehicle = instance.vehicles[roomiest_type(instance, one)];
    return std::all_of(one.items.begin(), one.items.end(),
                       [&](const Item& item) { return fits(vehicle, item); });
  });
}

bool splitting_may_help(const Instance& instance, std::string_view obstacle) {
  return every_item_fits(instance) && (!has_day_rules(instance) || has_text(obstacle, "plit the customer"));
}

SplitCustomers split_customers(const Instance& instance) {
  check_item_points(instance);
  SplitCustomers result{instance};
  std::vector<Customer>& customers = result.instance.customers;
  customers.clear();
  std::set<std::string> ids;
  for (const Customer& customer : instance.customers) ids.insert(customer.id);
  const Cargo cargo(instance);
  LoadTest test(instance);
  Tour origins;
  for (std::size_t index = 0; index < instance.customers.size(); ++index) {
    const Customer& customer = instance.customers[index];
    test.next_customer();
    const bool total_conflict = in_total_conflict(cargo.items_of(static_cast<CustomerIndex>(index)), cargo);
    // If no type that it takes holds all its goods, the visits are made for the roomiest.
    const TypeIndex roomiest = roomiest_type(instance, customer);
    const auto reason_with = [&](TypeIndex type) {
      test.set_vehicle(instance.vehicles[type]);
      return reason_to_split(customer,
                             refusal_of(freight_of(instance, customer), capacity_of(instance.vehicles[type])),
                             total_conflict, test);
    };
    std::string reason = reason_with(roomiest);
    for (TypeIndex type = 0; type < count_of(instance.vehicles) && !reason.empty(); ++type) {
      if (type != roomiest && accepts(customer, type) && reason_with(type).empty()) reason.clear();
    }
    test.set_vehicle(instance.vehicles[roomiest]);
    const Freight capacity = capacity_of(instance.vehicles[roomiest]);
    const bool weighed = items_weight(customer) == customer.demand;
    std::vector<Customer> visits;
    if (!reason.empty()) visits = visits_of(customer, item_freights(instance, customer), capacity, test);
    if (visits.size() > 1) {
      std::int32_t number = 0;
      for (Customer& visit : visits) {
        visit.site = site_of(customer);
        do {
          visit.id = customer.id + " (visit " + std::to_string(++number) + ")";
        } while (!ids.insert(visit.id).second);
      }
      result.notes.push_back(
          "Split " + customer_called(customer.id) + " into " + std::to_string(visits.size()) +
          " visits: " + reason + "." +
          (weighed || customer.items.empty() ? "" : " Its weight is shared out by floor area.") +
          (customer.service_time > 0 ? " Each visit takes the whole service time." : ""));
    } else {
      visits = {customer};
    }
    customers.insert(customers.end(), visits.begin(), visits.end());
    origins.resize(customers.size(), static_cast<CustomerIndex>(index));
    if (count_of(customers) > limits::customers) throw too_many_visits(customer);
  }
  result.instance.distances = matrix_of_places(instance, instance.distances, origins);
  result.instance.day.durations = matrix_of_places(instance, instance.day.durations, origins);
  validate(result.instance);
  return result;
}

}  // namespace hazroute
