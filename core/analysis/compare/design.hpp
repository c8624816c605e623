// What a study runs on each of its instances: every variant on every seed. Also the ready-made designs.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/instance.hpp"
#include "run/run_spec.hpp"

namespace hazroute {

inline constexpr std::int32_t most_variants = 9;
inline constexpr std::int32_t most_seeds = 200;

// What a variant changes in an instance, as the command's flags of the same names do.
struct InstanceOptions {
  bool rotation = false;
  bool unloading_order = false;
  std::optional<Length> safety_distance{};
  bool operator==(const InstanceOptions&) const = default;
};

Instance with_options(Instance instance, const InstanceOptions& options);

struct Variant {
  std::string name{};
  Settings settings{};
  InstanceOptions options{};
  bool operator==(const Variant&) const = default;
};

struct Design {
  std::string question{};
  std::vector<Variant> variants{};  // At least one.
  // The names of settings that vary together in a balanced way. Without any, each variant is tested against
  // the first.
  std::vector<std::string> factors{};
  std::int32_t seeds = 20;
  std::uint32_t first_seed = 1;
  // Every run gets this much, whatever its number of generations. Absent: each ends as its settings say.
  std::optional<std::int64_t> work{};
  // As in the paper's Table 1: hazard classes drawn from the first seed, and an unlimited fleet.
  bool add_hazards = false;
  bool operator==(const Design&) const = default;
};

// An instance's trials go seed by seed, so a study that is stopped early still has whole pairs.
std::int32_t trial_count(const Design& design);
RunSpec trial_spec(const Design& design, std::int32_t trial);
// "Δ on, seed 3".
std::string trial_name(const Design& design, std::int32_t trial);

// A few times what the paper's 20 generations take, but no more than about two seconds.
std::int64_t usual_trial_work(const Instance& instance);

Design delta_design(const Settings& base);
Design packer_design(const Settings& base);
Design rotation_design(const Settings& base);
Design unloading_order_design(const Settings& base);
// Throws InputError for a repeated distance, and too few or too many.
Design safety_design(const Settings& base, const std::vector<Length>& distances);
// The preset paper with NG, NP and α at three levels each, in a Latin square. The levels are ours.
Design latin_square_design();
// Throws InputError for an unknown setting, a bad or repeated value, and too few or too many values.
Design setting_design(const Settings& base, std::string_view name, const std::vector<std::string>& values);

// Null for an unknown name.
const Setting* find_setting(std::string_view name);
// For people: "off", "route exchange", "0.5".
std::string setting_words(const Setting& setting, const Parameters& parameters);

}  // namespace hazroute
