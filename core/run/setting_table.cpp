// The name, range and help of every setting, and the two presets.
#include <type_traits>
#include <utility>

#include "model/limits.hpp"
#include "run/settings.hpp"

namespace hazroute {
namespace {

struct Words {
  std::string_view name;
  std::string_view label;
  std::string_view help;
};

template <auto field>
Setting number(std::string_view group, Words words, double low, double high) {
  using Value = std::remove_reference_t<decltype(Parameters().*field)>;
  constexpr bool is_real = std::is_floating_point_v<Value>;
  using Plain = std::conditional_t<is_real, double, std::int32_t>;
  return {words.name,
          words.label,
          group,
          words.help,
          is_real ? SettingKind::real : SettingKind::integer,
          low,
          high,
          {},
          [](const Parameters& from) { return static_cast<double>(static_cast<Plain>(from.*field)); },
          [](Parameters& to, double value) { to.*field = static_cast<Value>(static_cast<Plain>(value)); }};
}

template <auto field>
Setting toggle(std::string_view group, Words words) {
  Setting setting = number<field>(group, words, 0, 1);
  setting.kind = SettingKind::toggle;
  return setting;
}

template <auto field>
Setting choice(std::string_view group, Words words, std::vector<std::string_view> choices) {
  Setting setting = number<field>(group, words, 0, count_of(choices) - 1);
  setting.kind = SettingKind::choice;
  setting.choices = std::move(choices);
  return setting;
}

constexpr std::string_view parts = "Parts";
constexpr std::string_view loop = "Population";
constexpr std::string_view moves = "Local search";

}  // namespace

std::span<const Setting> all_settings() {
  using P = Parameters;
  static const std::vector<Setting> table{
      choice<&P::start>(parts,
                        {"start", "Start",
                         "The first members: savings and random tours, only random tours, or savings and "
                         "nearest-neighbour walks."},
                        {"savings", "random", "walks"}),
      choice<&P::crossover>(
          parts, {"crossover", "Crossover", "Mix the parents' giant tours (OX), or exchange whole routes."},
          {"order", "route_exchange"}),
      choice<&P::split>(
          parts,
          {"split", "Split", "Split by weight and mend what fails to pack, or split into routes that pack."},
          {"cutting", "packing_aware"}),
      choice<&P::improvement>(
          parts,
          {"improvement", "Improvement", "Improve a child by the three moves, or by ruin and recreate."},
          {"local_search", "ruin_recreate"}),
      choice<&P::packer>(parts, {"packer", "Packer", "Load by shelves (SHF-D), or search over free layouts."},
                         {"shelf", "strong"}),
      toggle<&P::route_pool>(parts,
                             {"route_pool", "Route pool",
                              "After ruin and recreate, pick the best mix of all the routes seen so far."}),
      number<&P::generations>(
          loop,
          {"generations", "Generations (NG)", "The run ends after this many generations; 0 sets no end."}, 0,
          1'000'000),
      number<&P::population>(
          loop,
          {"population", "Population (NP)",
           "Members kept, and children made in each generation. 1 is a single chain, without Δ."},
          1, limits::population),
      number<&P::local_search_rate>(
          loop, {"local_search_rate", "Improvement rate (α)", "The chance that a child is improved."}, 0, 1),
      toggle<&P::improve_start>(loop, {"improve_start", "Improve the first members",
                                       "Also improve the members that the run starts with."}),
      toggle<&P::population_management>(loop,
                                        {"population_management", "Population management",
                                         "Keep the members more than Δ apart. Off, every child enters."}),
      choice<&P::admission>(loop,
                            {"admission", "Admission",
                             "Reject a child within Δ of a member, or let it compete with that member."},
                            {"threshold", "crowding"}),
      number<&P::delta_start>(loop,
                              {"delta_start", "First Δ",
                               "The distance Δ at the start, in broken pairs. With crowding, the least Δ."},
                              0, limits::customers),
      number<&P::delta_patience>(
          loop,
          {"delta_patience", "Patience (M)",
           "With a threshold, more than M acceptances raise Δ by 1, and more than M refusals lower it."},
          0, 1'000'000),
      toggle<&P::relocate>(moves, {"relocate", "Relocate", "Move one customer to another place."}),
      toggle<&P::exchange>(moves, {"exchange", "Exchange", "Swap two customers."}),
      toggle<&P::two_opt>(moves, {"two_opt", "2-opt", "Reverse a stretch of one route."}),
  };
  return table;
}

Settings preset_settings(Preset preset) {
  Settings settings{preset, {}};
  if (preset == Preset::paper) return settings;
  Parameters& tuned = settings.parameters;
  tuned.start = StartKind::walks;
  tuned.crossover = CrossoverKind::route_exchange;
  tuned.split = SplitKind::packing_aware;
  tuned.improvement = ImprovementKind::ruin_recreate;
  tuned.packer = PackerKind::strong;
  tuned.route_pool = true;
  tuned.generations = 0;
  tuned.population = 4;
  tuned.improve_start = true;
  tuned.admission = AdmissionKind::crowding;
  return settings;
}

}  // namespace hazroute
