#include "features/compare/state/published.hpp"

#include <cmath>
#include <map>
#include <utility>

#include "assets/assets.hpp"
#include "hazards/conflicts.hpp"
#include "io/json.hpp"

namespace hazroute::web {
namespace {

struct Published {
  std::map<std::uint64_t, Benchmark> by_fingerprint;
  std::map<std::pair<std::int32_t, std::int32_t>, PaperFigure> by_table_and_group;
  std::string credit;
};

Published read_published() {
  const JsonDocument document = parse_json(assets::find("published.json").value());
  const Json root(document);
  root.expect_format("hazroute-published", 1);
  const auto small = [](const Json& value) { return static_cast<std::int32_t>(value.whole(1, 99)); };
  Published all{.credit = "Paper: " + root.at("paper_source").string() +
                          ". Best known: " + root.at("best_known_source").string() + "."};
  for (const Json& row : root.at("paper").elements()) {
    all.by_table_and_group[{small(row.at("table")), small(row.at("group"))}] = {row.at("cost").number(),
                                                                                row.at("seconds").number()};
  }
  for (const Json& row : root.at("instances").elements()) {
    all.by_fingerprint[std::stoull(row.at("fingerprint").string(), nullptr, 16)] = {
        small(row.at("group")), small(row.at("class")), row.at("best_known").number()};
  }
  return all;
}

const Published& published() {
  static const Published all = read_published();
  return all;
}

// docs/compare.md gives the recipe.
std::uint64_t fingerprint(const Instance& instance) {
  std::uint64_t hash = 0xcbf29ce484222325ULL;
  const auto add = [&hash](std::initializer_list<double> values) {
    for (const double value : values) {
      for (const char c : std::to_string(std::llround(value * 1e6)) + ' ') {
        hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3ULL;
      }
    }
  };
  const Vehicle& vehicle = instance.vehicle;
  add({static_cast<double>(vehicle.count.value_or(0)), to_units(vehicle.capacity), to_units(vehicle.length),
       to_units(vehicle.width), instance.depot.position.x, instance.depot.position.y});
  for (const Customer& customer : instance.customers) {
    add({customer.position.x, customer.position.y, to_units(customer.demand),
         static_cast<double>(customer.items.size())});
    for (const Item& item : customer.items) add({to_units(item.length), to_units(item.width)});
  }
  return hash;
}

}  // namespace

std::string Benchmark::name() const {
  return "2l_cvrp" + std::to_string(10'000 + 100 * group + item_class).substr(1);
}

std::optional<Benchmark> find_benchmark(const Instance& instance) {
  const bool same_rules = conflicts_of(instance).empty() && !instance.rotation && !instance.unloading_order &&
                          instance.geometry == Geometry::planar && instance.rounding == Rounding::none &&
                          instance.distances.empty();
  if (!same_rules) return std::nullopt;
  const auto found = published().by_fingerprint.find(fingerprint(instance));
  return found != published().by_fingerprint.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<PaperFigure> paper_figure(std::int32_t table, std::int32_t group) {
  const auto found = published().by_table_and_group.find({table, group});
  return found != published().by_table_and_group.end() ? std::optional(found->second) : std::nullopt;
}

std::string published_credit() { return published().credit; }

}  // namespace hazroute::web
