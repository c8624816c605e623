// A run's moments in words.
#pragma once

#include <cstdint>
#include <string>

#include "state/run.hpp"
#include "state/stage.hpp"

namespace hazroute::web {

// "merge 3 of 16", "member 4 of 20", "generation 12 of 20 · child 3".
std::string position_words(const Run& run, std::int32_t position);
// "Child 3 of generation 12", "First member 4".
std::string arrival_words(const Moment& moment);
// "Accepted: 5 from its nearest member, more than Δ = 3. It replaces member 7."
std::string verdict_words(const Run& run, const Moment& moment);
std::string member_words(const Member& member);
// "212.4 km · 4 vehicles", and whether that is over the fleet limit.
std::string score_words(const Score& score, const drawing::Units& units);

// "7 customers torn out".
std::string tear_words(const ShownTear& shown, const drawing::Units& units);

// Where the moment lies on an axis of generations. The first members come before 0.
double generation_at(const Moment& moment, std::int32_t population);

}  // namespace hazroute::web
