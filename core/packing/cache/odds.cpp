#include "packing/cache/odds.hpp"

#include <cmath>

#include "packing/load_search.hpp"

namespace hazroute {
namespace {

// No load is written off by looks alone: 34 pallets fill a trailer to the last centimetre.
constexpr float least_log_odds = -12;

// Within 0.2 of the logarithm of the chance, and much quicker.
float log_chance(float log_odds) {
  const float z = std::max(log_odds, least_log_odds);
  return 0.5F * (z - std::sqrt(z * z + 1.92F));
}

}  // namespace

// At first: even odds at 85% of the floor, and one in five after a failure.
Odds::Odds(std::int64_t floor_area)
    : per_area_(1 / static_cast<float>(std::max<std::int64_t>(floor_area, 1))),
      first_({0, -2, -1}, 0.5),
      later_({-1, 1, -0.5F}, 0.2) {}

Odds::First::Features Odds::first_features(const LoadSummary& load) const {
  using S = LoadSummary;
  std::int32_t bounds = 0;
  for (const std::uint16_t bound : load.bounds) bounds += bound;
  float pressure = 0;
  for (std::int32_t group = 0; group < S::hazard_groups; ++group) {
    pressure += load.exposure[group] * load.threat[group];
  }
  pressure = std::min(std::sqrt(pressure), 6.0F);
  const auto trait = [&load](S::Trait which, float scale) {
    return std::min(load.traits[which] * scale, 4.0F);
  };
  const float fill = 10 * (static_cast<float>(load.area) * per_area_ - 0.85F);
  const float items = std::sqrt(std::min(load.traits[S::items], 64.0F)) - 3;
  return {1,
          fill,
          static_cast<float>(LoadGauge::greatest_bound(load)) * (10.0F / whole_floor) - 9,
          static_cast<float>(bounds) * (10.0F / whole_floor / S::bound_count) - 8,
          std::max(fill - 0.5F, 0.0F),
          items,
          items * std::max(fill, -2.0F),
          trait(S::stops, 0.4F) - 2,
          trait(S::widths, 0.5F) - 2,
          trait(S::lengths, 0.5F) - 2,
          trait(S::squared_widths, 1.5F) - 2,
          trait(S::squared_lengths, 1.5F) - 2,
          trait(S::squared_areas, 15) - 1.5F,
          trait(S::small_areas, 15) - 1,
          pressure,
          std::min(pressure, 1.0F) + std::min(15 * load.gaps_in_order, 8.0F)};
}

Odds::Later::Features Odds::later_features(const LoadSummary& load, Failures failures) const {
  const First::Features first = first_features(load);
  const float looks = std::clamp(first_.log_odds(first), least_log_odds, 3.0F) / 3;
  const float level = static_cast<float>(std::min(failures.count - 1, longest_attempt)) / 2;
  const float left_out = std::sqrt(std::min(failures.least_left_out, 0.2F) * 50) - 1.3F;
  const float fill = std::max(first[1], -2.0F);
  const float items = first[5];
  return {1,    looks, level,         level * level / 2, left_out,          left_out * level,
          fill, items, items * level, looks * level / 2, items * items / 2, first[14]};
}

float Odds::promise(const LoadSummary& load, Failures failures) const {
  if (failures.count == 0) return log_chance(first_.log_odds(first_features(load)));
  constexpr float log_of_growth = 1.0986F;
  const std::int32_t level = std::min(failures.count, longest_attempt);
  const auto repeats = static_cast<float>(failures.count - level);
  return log_chance(later_.log_odds(later_features(load, failures))) -
         log_of_growth * static_cast<float>(level) - 0.5F * std::sqrt(repeats);
}

void Odds::learn(const LoadSummary& load, Failures before, bool packed) {
  if (before.count == 0) {
    first_.learn(first_features(load), packed);
  } else if (before.count <= longest_attempt) {
    later_.learn(later_features(load, before), packed);
  }
}

}  // namespace hazroute
