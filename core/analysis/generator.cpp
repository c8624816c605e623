#include "analysis/generator.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <utility>

#include "model/error.hpp"
#include "model/fleet.hpp"
#include "model/limits.hpp"
#include "model/portable_math.hpp"
#include "model/random.hpp"
#include "model/validate.hpp"
#include "packing/shelf_packer.hpp"

namespace hazroute {
namespace {

// Separate streams, so that adding classes does not depend on how the instance was made.
constexpr std::uint32_t instance_stream = 101;
constexpr std::uint32_t hazard_stream = 102;
constexpr std::uint32_t cluster_stream = 103;
constexpr std::uint32_t depot_stream = 104;
constexpr std::int32_t most_classes = 100;

void require(std::int32_t value, std::int32_t low, std::int32_t high, const std::string& what) {
  if (value >= low && value <= high) return;
  throw InputError(what, std::to_string(value) + " is not possible",
                   "Give a number from " + std::to_string(low) + " to " + std::to_string(high) + ".");
}

// The shelf packer decides, so that both presets can solve the result and a recipe never changes its meaning.
bool loads_alone(Instance& rules, const Customer& customer) {
  rules.customers = {customer};
  const Cargo cargo(rules);
  return ShelfPacker(rules, cargo).pack(std::array<CustomerIndex, 1>{0});
}

Instance rules_of(const Instance& instance) {
  return {.vehicles = {roomiest_vehicle(instance)},
          .classes = instance.classes,
          .safety_distance = instance.safety_distance,
          .conflicts = instance.conflicts};
}

// Letters, which nobody takes for the classes of a regulation: A to Z, then AA.
std::string class_name(std::int32_t index) {
  const std::string last(1, static_cast<char>('A' + index % 26));
  return index < 26 ? last : class_name(index / 26 - 1) + last;
}

std::vector<Conflict> draw_conflicts(const HazardRecipe& recipe, Random& random) {
  std::vector<Conflict> pairs;
  for (ClassIndex first = 0; first < recipe.classes; ++first) {
    for (ClassIndex second = first + 1; second < recipe.classes; ++second) pairs.push_back({first, second});
  }
  require(recipe.total_conflicts, 0, count_of(pairs), "total conflicts");
  require(recipe.partial_conflicts, 0, count_of(pairs) - recipe.total_conflicts, "partial conflicts");
  random.shuffle(pairs);
  pairs.erase(pairs.begin() + recipe.partial_conflicts + recipe.total_conflicts, pairs.end());
  for (std::int32_t i = recipe.partial_conflicts; i < count_of(pairs); ++i)
    pairs[i].kind = ConflictKind::total;
  std::sort(pairs.begin(), pairs.end(), [](const Conflict& a, const Conflict& b) {
    return std::pair(a.first, a.second) < std::pair(b.first, b.second);
  });
  return pairs;
}

void draw_classes(Instance& rules, Customer& customer, Random& random) {
  const std::int32_t attempts = count_of(customer.items) <= 100 ? 50 : 2;
  for (std::int32_t attempt = 0; attempt < attempts; ++attempt) {
    for (Item& item : customer.items) item.classes = {random.below(count_of(rules.classes))};
    if (loads_alone(rules, customer)) return;
  }
  // No class conflicts with itself here, so with one class the customer loads as well as it did before.
  const ClassIndex only = random.below(count_of(rules.classes));
  for (Item& item : customer.items) item.classes = {only};
}

// The power of ten that cuts `size` into 10 to 99 steps, so that drawn numbers look round in any unit.
std::int64_t step_for(std::int64_t size) {
  std::int64_t step = 1;
  while (step * 100 <= size) step *= 10;
  return step;
}

struct Share {
  double low;
  double high;
};

std::int64_t draw_share(std::int64_t whole, std::int64_t step, Share share, Random& random) {
  const auto steps = [&](double part) {
    const double amount = part * static_cast<double>(whole) / static_cast<double>(step);
    return std::max(1, static_cast<std::int32_t>(amount));
  };
  return step * random.between(steps(share.low), steps(share.high));
}

// The shares of the floor's side that a thin, a middling and a long side of an item take, in Iori's classes 2
// to 5. An item is thin and long, middling both ways, or long and thin.
using SideShares = std::array<Share, 3>;
constexpr std::array<SideShares, 4> shares_by_class{{{{{0.1, 0.2}, {0.2, 0.5}, {0.4, 0.9}}},
                                                     {{{0.1, 0.2}, {0.2, 0.4}, {0.3, 0.8}}},
                                                     {{{0.1, 0.2}, {0.1, 0.4}, {0.2, 0.7}}},
                                                     {{{0.1, 0.2}, {0.1, 0.3}, {0.1, 0.6}}}}};

std::int32_t most_items(const InstanceRecipe& recipe) { return recipe.item_class.value_or(recipe.max_items); }

// Without a class, they are those of class 2, and smaller when there are more to a customer.
Item draw_item(const InstanceRecipe& recipe, Random& random) {
  const std::int64_t step = step_for(std::min(recipe.floor_width, recipe.floor_length).raw());
  if (recipe.item_class == 1) return {Length(step), Length(step)};
  const SideShares& shares = shares_by_class[recipe.item_class.value_or(2) - 2];
  const double scale = recipe.item_class ? 1 : std::sqrt(2.0 / std::max(2, recipe.max_items));
  const auto draw = [&](Length side, Share share) {
    return Length(draw_share(side.raw(), step, {share.low * scale, share.high * scale}, random));
  };
  const std::int32_t shape = random.below(3);
  const Length width = draw(recipe.floor_width, shares[shape]);
  return {width, draw(recipe.floor_length, shares[2 - shape])};
}

void draw_items(const InstanceRecipe& recipe, Instance& rules, Customer& customer, Random& random) {
  // One item always fits.
  for (std::int32_t count = random.between(1, most_items(recipe));; --count) {
    for (std::int32_t attempt = 0; attempt < 5; ++attempt) {
      customer.items.clear();
      while (count_of(customer.items) < count) customer.items.push_back(draw_item(recipe, random));
      if (loads_alone(rules, customer)) return;
    }
  }
}

Point draw_point(Random& random) {
  const double x = random.between(0, 1000) / 10.0;
  return {x, random.between(0, 1000) / 10.0};
}

// The first three to eight customers are the seeds. A point is kept with a chance that falls exponentially
// with its distance from each.
void gather_in_clusters(std::span<Customer> customers, Random random) {
  constexpr double decay = 4;
  const std::span<Customer> seeds = customers.first(std::min(random.between(3, 8), count_of(customers)));
  for (Customer& customer : customers.subspan(seeds.size())) {
    double pull = 0;
    while (!random.chance(pull)) {
      customer.position = draw_point(random);
      pull = 0;
      for (const Customer& seed : seeds) {
        const Point away{customer.position.x - seed.position.x, customer.position.y - seed.position.y};
        pull += portable::exp(-std::sqrt(away.x * away.x + away.y * away.y) / decay);
      }
    }
  }
}

void place_sites(Instance& instance, const InstanceRecipe& recipe) {
  Random for_depot(recipe.seed, depot_stream);
  if (recipe.depot == DepotPosition::corner) instance.depot.position = {0, 0};
  if (recipe.depot == DepotPosition::random) instance.depot.position = draw_point(for_depot);
  if (recipe.clustering == Clustering::random) return;
  const std::int32_t gathered =
      recipe.clustering == Clustering::mixed ? recipe.customers / 2 : recipe.customers;
  gather_in_clusters(std::span(instance.customers).first(gathered), Random(recipe.seed, cluster_stream));
}

}  // namespace

Instance with_hazard_classes(Instance instance, const HazardRecipe& recipe) {
  require(recipe.classes, 1, most_classes, "classes");
  if (std::all_of(instance.customers.begin(), instance.customers.end(),
                  [](const Customer& customer) { return customer.items.empty(); })) {
    throw InputError("", "the instance has no items to give hazard classes to",
                     "Use one with items on a floor.");
  }
  Random random(recipe.seed, hazard_stream);
  instance.rules.reset();
  instance.readings.clear();
  instance.classes.clear();
  for (std::int32_t index = 0; index < recipe.classes; ++index) instance.classes.push_back(class_name(index));
  instance.conflicts = draw_conflicts(recipe, random);
  const Length shorter_side = std::min(roomiest_vehicle(instance).width, roomiest_vehicle(instance).length);
  instance.safety_distance = recipe.safety_distance.value_or(Length(shorter_side.raw() / 5));
  for (Customer& customer : instance.customers) {
    for (Item& item : customer.items) {
      item.classes.clear();
      item.product.clear();
    }
  }
  validate(instance);
  Instance rules = rules_of(instance);
  for (Customer& customer : instance.customers) draw_classes(rules, customer, random);
  return instance;
}

Instance generate_instance(const InstanceRecipe& recipe) {
  require(recipe.customers, 1, limits::customers, "customers");
  require(recipe.item_class.value_or(1), 1, 5, "item class");
  require(most_items(recipe), 0, std::min(100, limits::items / recipe.customers), "items per customer");
  Instance instance{
      .name = "random " + std::to_string(recipe.customers) + ", seed " + std::to_string(recipe.seed),
      .vehicles = {{recipe.floor_width, recipe.floor_length, recipe.capacity}},
      .depot = {{50, 50}},
      .customers = {{.id = "1", .items = {{Length(1), Length(1)}}}}};
  validate(instance);  // The vehicle, before sizes are drawn from it.
  instance.customers.clear();
  Instance rules = rules_of(instance);
  Random random(recipe.seed, instance_stream);
  const std::int64_t demand_step = std::max<std::int64_t>(1, step_for(recipe.capacity.raw()) / 10);
  for (std::int32_t number = 1; number <= recipe.customers; ++number) {
    Customer& customer = instance.customers.emplace_back();
    customer.id = std::to_string(number);
    customer.position.x = random.between(0, 100);
    customer.position.y = random.between(0, 100);
    customer.demand = Load(draw_share(recipe.capacity.raw(), demand_step, {0.02, 0.3}, random));
    if (most_items(recipe) > 0) draw_items(recipe, rules, customer, random);
  }
  place_sites(instance, recipe);
  if (most_items(recipe) == 0) instance.vehicles = {{.capacity = recipe.capacity}};
  return instance;
}

}  // namespace hazroute
