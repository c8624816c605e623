#include "features/compare/state/study_words.hpp"

#include <algorithm>
#include <cmath>

#include "io/numbers.hpp"
#include "proof/proof_words.hpp"
#include "text/strings.hpp"

namespace hazroute::web {
namespace {

using drawing::count_words;
using drawing::number_words;

// With fewer, even a clean sweep has a p-value above 0.05.
constexpr std::int32_t fewest_telling_pairs = 6;

std::string shift_words(const Contrast& contrast, const Pairing& pairing) {
  const PairedTest& test = contrast.test;
  if (contrast.decided_by_fleet > 0) {
    return " On " + count_words(contrast.decided_by_fleet, pairing.noun) + " the fleet limit decided.";
  }
  if (!test.interval) return "";
  return std::string(test.tied > 0 ? " Ties aside, the" : " The") + " typical difference is " +
         signed_words(test.shift) + (pairing.unit.empty() ? "" : " " + pairing.unit) + " (95% interval " +
         signed_words(test.interval->low) + " to " + signed_words(test.interval->high) + ").";
}

}  // namespace

std::string signed_words(double value) {
  const std::string size = number_words(std::abs(value), std::abs(value) < 10 ? 2 : 1);
  return value == 0 ? size : (value < 0 ? "−" : "+") + size;
}

std::string two_decimals(double value) { return fixed_text(std::abs(value) < 0.005 ? 0 : value, 2); }

Pairing pairing_of(const Study& study) {
  return study.single() ? Pairing{"seed", study.subject().units.distance} : Pairing{"instance", "points"};
}

std::string work_words(double work) {
  if (work < 999.5) return number_words(work, 0);
  const bool millions = work >= 999'500;
  const double size = work / (millions ? 1e6 : 1e3);
  const bool whole = size >= 99.95 || std::abs(size - std::round(size)) < 0.05;
  return number_words(size, whole ? 0 : 1) + (millions ? " M" : " k");
}

std::string time_words(double time, Clock clock) {
  if (clock == Clock::work) return work_words(time);
  if (time >= 0.9995) return number_words(time, time == std::round(time) ? 0 : 1) + " s";
  return number_words(time * 1000, time > 0 && time < 0.00095 ? 1 : 0) + " ms";
}

std::string p_words(double p) {
  if (p < 0.001) return "p < 0.001";
  if (p < significance && p >= significance - 0.0005) return "p < 0.05";
  return "p = " + fixed_text(p, p < 0.1 ? 3 : 2);
}

Conclusion conclusion_of(const Contrast& contrast, const Pairing& pairing) {
  const PairedTest& test = contrast.test;
  const std::int32_t differing = test.lower + test.higher;
  const std::string both = "“" + contrast.first + "” and “" + contrast.second + "”";
  if (differing == 0) {
    return {both + " tied on every " + pairing.noun + ".", "Try harder instances, or less work."};
  }
  const std::string evidence = "“" + contrast.second + "” won on " + count_words(test.lower, pairing.noun) +
                               ", tied on " + std::to_string(test.tied) + " and lost on " +
                               std::to_string(test.higher) +
                               (contrast.adjusted_p > test.p ? "; corrected " : "; ") +
                               p_words(contrast.adjusted_p) + "." + shift_words(contrast, pairing);
  if (differing < fewest_telling_pairs) {
    return {"Too few " + pairing.noun + "s differ to tell " + both + " apart.",
            evidence + " It takes at least six."};
  }
  if (contrast.adjusted_p >= significance) return {"No clear difference between " + both + ".", evidence};
  const bool second_wins = 4 * test.positive_ranks < differing * (differing + 1);
  return {"“" + (second_wins ? contrast.second : contrast.first) + "” finds better plans than “" +
              (second_wins ? contrast.first : contrast.second) + "” here.",
          evidence, true};
}

std::string design_words(const Study& study) {
  const Design& design = study.design();
  const Preset preset = design.variants.front().settings.preset;
  const bool one_preset = preset == design.variants.back().settings.preset;
  const std::string count =
      count_words(count_of(study.instances()), study.family() ? "random instance" : "instance");
  const std::string first = study.family() ? "" : " from " + study.instances().front().name;
  return (study.single() ? study.subject().title : count + first) +
         (one_preset ? " · from " + std::string(preset_name(preset)) : "") + " · " +
         count_words(design.seeds, "seed") + " from " + std::to_string(design.first_seed) + " · " +
         (design.work ? work_words(static_cast<double>(*design.work)) + " work each" : "unequal work");
}

std::string bound_words(const Study& study, const Proof& proof) {
  std::string words = (proof.optimal ? "The optimum is " : "The lower bound is ") +
                      drawing::cost_words(proof.lower_bound, study.subject().units) + ".";
  for (std::size_t index = 0; index < study.report().variants.size(); ++index) {
    const std::optional<Spread>& cost = study.report().variants[index].cost;
    const std::string gap = cost ? optimality_words(proof, cost->median) : "";
    if (!gap.empty()) words += " The median of “" + study.design().variants[index].name + "” is " + gap + ".";
  }
  return words;
}

std::string caveat_words(const Study& study) {
  const Design& design = study.design();
  const std::int32_t tests = count_of(study.contrasts());
  std::string words = "Exact two-sided Wilcoxon signed-rank test, paired by " + pairing_of(study).noun;
  if (!study.single()) words += " on the mean gap of its seeds";
  if (tests > 1) words += ", with Holm's correction of p for " + count_words(tests, "test");
  words += study.single() ? ". It speaks for this instance alone" : ". It speaks for instances like these";
  words += ", and no clear difference is no proof of none.";
  if (!design.work) words += " The runs had unequal work, so a winner may only have searched longer.";
  if (!design.factors.empty()) words += " Nine runs cannot tell a factor from the other two acting together.";
  const std::string stopped = ": if it was stopped because the result looked good, p is too small.";
  if (study.single() && study.report().seeds < design.seeds) {
    words += " Only " + std::to_string(study.report().seeds) + " of " + count_words(design.seeds, "seed") +
             " are done" + stopped;
  } else if (!study.trials().complete()) {
    words += " Not all runs are done" + stopped;
  }
  return words;
}

std::string remark_on(const Study& study, std::int32_t instance) {
  const StudyInstance& one = study.instances()[instance];
  if (!one.error.empty()) return one.error;
  const InstanceRuns& runs = study.runs()[instance];
  if (!runs.error.empty()) return runs.error;
  std::vector<std::string> parts;
  const auto any_run = [&runs](auto test) {
    return std::any_of(runs.outcomes.begin(), runs.outcomes.end(), test);
  };
  if (any_run([](const Outcome& run) { return !run.feasible(); })) parts.emplace_back("over the fleet limit");
  const double record = runs.best_known.value_or(0) - printed_precision;
  if (any_run([record](const Outcome& run) { return run.feasible() && run.cost < record; }))
    parts.emplace_back("below best known");
  if (one.benchmark && hazroute::file_stem(one.name) != one.benchmark->name())
    parts.push_back(one.name + " holds " + one.benchmark->name());
  if (!one.benchmark && one.name.starts_with("2l_cvrp")) parts.emplace_back("not the published file");
  return joined(parts, "; ");
}

}  // namespace hazroute::web
