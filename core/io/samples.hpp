// The instances that come with the program.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "model/instance.hpp"
#include "run/settings.hpp"

namespace hazroute {

struct Sample {
  std::string id{};  // "welcome"; for an added file, its path under "instances/".
  std::string title{};
  std::string story{};          // One or two short sentences; empty for an added file.
  std::string distance_unit{};  // "km", or empty.
  std::string weight_unit{};    // "kg", or empty.
  Preset preset = Preset::tuned;
  std::uint32_t seed = 1;
  bool added = false;  // It came from the build option HAZROUTE_INSTANCES.
  std::string file_name{};
  std::string_view bytes{};
};

// Our own, the welcome sample first; then the added instance files by name.
std::vector<Sample> list_samples();

// Throws InputError for an unknown id.
Sample sample_named(std::string_view id);

// Throws InputError for an added file that is malformed.
Instance read_sample(const Sample& sample);

}  // namespace hazroute
