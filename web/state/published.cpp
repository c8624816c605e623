#include "state/published.hpp"

#include <array>
#include <cmath>
#include <map>
#include <utility>

#include "assets/assets.hpp"
#include "drawing/words.hpp"
#include "hazards/conflicts.hpp"
#include "io/json.hpp"
#include "model/fleet.hpp"

namespace hazroute::web {
namespace {

// Unrestricted or sequential loading, of oriented or rotatable items.
constexpr std::array<const char*, 4> variant_keys{"UO", "UR", "SO", "SR"};

struct IoriFigures {
  Benchmark benchmark;
  std::array<double, 4> by_variant{};
};

struct Published {
  std::map<std::uint64_t, IoriFigures> iori;
  std::string iori_source;
  std::map<std::uint64_t, BestKnown> cvrplib;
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
  const auto key = [](const Json& row) { return std::stoull(row.at("fingerprint").string(), nullptr, 16); };
  all.iori_source = root.at("best_known_in_short").string();
  for (const Json& row : root.at("instances").elements()) {
    IoriFigures& figures = all.iori[key(row)];
    for (std::size_t variant = 0; variant < variant_keys.size(); ++variant)
      figures.by_variant[variant] = row.at(variant_keys[variant]).number();
    figures.benchmark = {small(row.at("group")), small(row.at("class")), figures.by_variant[0]};
  }
  for (const Json& row : root.at("cvrplib").elements())
    all.cvrplib[key(row)] = {row.at("name").string(), row.at("best_known").number(), 0,
                             root.at("cvrplib_source").string()};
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
  const Vehicle& vehicle = instance.vehicles.front();
  add({static_cast<double>(vehicle.count.value_or(0)), to_units(vehicle.capacity), to_units(vehicle.length),
       to_units(vehicle.width), instance.depot.position.x, instance.depot.position.y});
  for (const Customer& customer : instance.customers) {
    add({customer.position.x, customer.position.y, to_units(customer.demand),
         static_cast<double>(customer.items.size())});
    for (const Item& item : customer.items) add({to_units(item.length), to_units(item.width)});
  }
  return hash;
}

// It asks for nothing that the fingerprint leaves out, but for rotation, order and rounding.
bool is_plain(const Instance& instance) {
  constexpr std::int32_t largest_published = 3000;
  return !instance.customers.empty() && count_of(instance.customers) <= largest_published &&
         conflicts_of(instance).empty() && instance.geometry == Geometry::planar &&
         instance.distances.empty() && !has_day_rules(instance);
}

const IoriFigures* iori_figures(const Instance& instance) {
  if (!is_plain(instance) || instance.rounding != Rounding::none) return nullptr;
  const auto found = published().iori.find(fingerprint(instance));
  return found != published().iori.end() ? &found->second : nullptr;
}

}  // namespace

std::string Benchmark::name() const {
  return "2l_cvrp" + std::to_string(10'000 + 100 * group + item_class).substr(1);
}

std::optional<Benchmark> find_benchmark(const Instance& instance) {
  const IoriFigures* figures =
      instance.rotation || instance.unloading_order ? nullptr : iori_figures(instance);
  return figures != nullptr ? std::optional(figures->benchmark) : std::nullopt;
}

std::optional<BestKnown> find_best_known(const Instance& instance) {
  if (const IoriFigures* figures = iori_figures(instance)) {
    const std::size_t variant = (instance.unloading_order ? 2U : 0U) + (instance.rotation ? 1U : 0U);
    return BestKnown{figures->benchmark.name() + ", 2|" + variant_keys[variant] + "|L",
                     figures->by_variant[variant], 2, published().iori_source};
  }
  if (!is_plain(instance) || instance.rounding != Rounding::nearest) return std::nullopt;
  const auto found = published().cvrplib.find(fingerprint(instance));
  return found != published().cvrplib.end() ? std::optional(found->second) : std::nullopt;
}

std::string best_known_words(const BestKnown& known) {
  return known.name + ": the best known cost is " + drawing::number_words(known.cost, known.decimals) + " (" +
         known.source + ").";
}

std::string gap_words(double cost, const BestKnown& known) {
  // Papers cut or round their last digit.
  if (std::abs(cost - known.cost) < std::pow(10.0, -known.decimals) * 0.999) return "equals the best known";
  const double percent = 100 * std::abs(cost - known.cost) / known.cost;
  return drawing::number_words(percent, percent < 0.01 ? 3 : 2) + (cost < known.cost ? "% under" : "% over") +
         " the best known";
}

std::optional<PaperFigure> paper_figure(std::int32_t table, std::int32_t group) {
  const auto found = published().by_table_and_group.find({table, group});
  return found != published().by_table_and_group.end() ? std::optional(found->second) : std::nullopt;
}

std::string published_credit() { return published().credit; }

}  // namespace hazroute::web
