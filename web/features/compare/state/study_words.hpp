// What a study shows, and what it does not, in sentences.
#pragma once

#include <string>
#include <vector>

#include "features/compare/state/study.hpp"
#include "proof/prove.hpp"

namespace hazroute::web {

// Published costs have two decimals, and some were cut rather than rounded.
inline constexpr double printed_precision = 0.01;

// "+1.25", "−12.5".
std::string signed_words(double value);
// Never "-0.00".
std::string two_decimals(double value);
// "850", "45 k", "1.2 M".
std::string work_words(double work);
std::string time_words(double time, Clock clock);
// "p = 0.041", "p < 0.001". Never rounded across the level of significance.
std::string p_words(double p);

struct Conclusion {
  std::string headline{};
  std::string evidence{};
  bool significant = false;
};

// What the test pairs by, and the unit of its differences.
struct Pairing {
  std::string noun = "seed";
  std::string unit{};
};

Pairing pairing_of(const Study& study);
Conclusion conclusion_of(const Contrast& contrast, const Pairing& pairing);

// "Waste round · 20 seeds from 1 · 200 k work each".
std::string design_words(const Study& study);
// How far above the bound each variant's median lies.
std::string bound_words(const Study& study, const Proof& proof);
// The test that was used, and the limits of what it says.
std::string caveat_words(const Study& study);
// Why it has no result, or what is odd about it; usually empty.
std::string remark_on(const Study& study, std::int32_t instance);

}  // namespace hazroute::web
