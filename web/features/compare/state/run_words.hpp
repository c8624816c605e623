// What tells two runs apart, and the runs that would be worth setting beside one.
#pragma once

#include <string>
#include <vector>

#include "features/compare/state/figure_table.hpp"
#include "state/run.hpp"

namespace hazroute::web {

// The preset, with the first setting that departs from it: "paper, packer strong and 1 more".
std::string settings_name(const Settings& settings);
// "paper · seed 1".
std::string run_name(const Run& run);

// A name, then the value of each run.
std::vector<FigureRow> differences(const Run& first, const Run& second);
// Those, then the results.
FigureTable pair_table(const Run& first, const Run& second);
// Every kept moment of both.
FigureTable curves_table(const Run& first, const Run& second);

// The same customers at the same places, so that legs can be compared.
bool same_places(const Instance& first, const Instance& second);
// The legs of `plan` that `other` drives in neither direction, each counted once.
std::int32_t own_legs(const Plan& plan, const Plan& other);

struct Counterpart {
  std::string label{};
  RunSetup setup{};
};

// One change each, from nothing; only those that can serve the instance. Never empty.
std::vector<Counterpart> counterparts_of(const Run& run);

}  // namespace hazroute::web
