#include "features/compare/state/experiment_words.hpp"

#include <cmath>

#include "io/numbers.hpp"
#include "proof/proof_words.hpp"

namespace hazroute::web {
namespace {

using drawing::count_words;
using drawing::number_words;

// With fewer, even a clean sweep has a p-value above 0.05.
constexpr std::int32_t fewest_telling_seeds = 6;

std::string signed_words(double value) {
  const std::string size = number_words(std::abs(value), std::abs(value) < 10 ? 2 : 1);
  return value == 0 ? size : (value < 0 ? "−" : "+") + size;
}

std::string shift_words(const Contrast& contrast, const drawing::Units& units) {
  const PairedTest& test = contrast.test;
  if (contrast.decided_by_fleet > 0) {
    return " On " + count_words(contrast.decided_by_fleet, "seed") + " the fleet limit decided.";
  }
  if (!test.interval) return "";
  return std::string(test.tied > 0 ? " Ties aside, the" : " The") + " typical difference is " +
         signed_words(test.shift) + (units.distance.empty() ? "" : " " + units.distance) + " (95% interval " +
         signed_words(test.interval->low) + " to " + signed_words(test.interval->high) + ").";
}

FigureTable variants_table(const Experiment& experiment) {
  const Report& report = experiment.report();
  FigureTable table{
      experiment.design().question + " " + design_words(experiment),
      {{"Settings", true},
       {"Best"},
       {"Median"},
       {"Mean"},
       {"Worst"},
       {"Over limit"},
       {"s"},
       {"Reached"},
       {"Work"}},
      {},
      "Costs are of the runs that keep the fleet limit; s is the mean time of a run. Reached counts the runs "
      "that came to " +
          fixed_text(experiment.target(), 2) + " or less, and Work is when half of all runs had."};
  for (std::int32_t variant = 0; const VariantReport& one : report.variants) {
    const auto cost = [&one](double Spread::*figure) {
      return one.cost ? fixed_text(*one.cost.*figure, 2) : "–";
    };
    const std::vector<double> times = experiment.times(variant, Clock::work);
    const std::optional<double> median = median_time(times, report.seeds);
    table.rows.push_back({{experiment.design().variants[variant++].name, cost(&Spread::least),
                           cost(&Spread::median), cost(&Spread::mean), cost(&Spread::most),
                           std::to_string(one.over_limit), fixed_text(one.mean_seconds, 2),
                           std::to_string(times.size()), median ? fixed_text(*median, 0) : "–"}});
  }
  return table;
}

FigureTable tests_table(const Experiment& experiment) {
  FigureTable table{"Paired tests of the second against the first, seed by seed",
                    {{"First", true}, {"Second", true}, {"Won/tied/lost"}, {"Shift (95%)"}, {"p"}},
                    {},
                    caveat_words(experiment)};
  if (experiment.trials().claimed()) table.note += " The figures came from a link, and were not run again.";
  for (const Contrast& contrast : experiment.contrasts()) {
    const PairedTest& test = contrast.test;
    const std::string shift = test.interval && contrast.decided_by_fleet == 0
                                  ? signed_words(test.shift) + " (" + signed_words(test.interval->low) +
                                        ", " + signed_words(test.interval->high) + ")"
                                  : "–";
    const std::string p = p_words(contrast.adjusted_p);
    table.rows.push_back(
        {{contrast.first, contrast.second,
          std::to_string(test.lower) + "/" + std::to_string(test.tied) + "/" + std::to_string(test.higher),
          shift, p.substr(p.starts_with("p = ") ? 4 : 2)}});
  }
  return table;
}

}  // namespace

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

Conclusion conclusion_of(const Contrast& contrast, const drawing::Units& units) {
  const PairedTest& test = contrast.test;
  const std::int32_t differing = test.lower + test.higher;
  const std::string both = "“" + contrast.first + "” and “" + contrast.second + "”";
  if (differing == 0) {
    return {both + " tied on every seed.",
            "Try a harder instance or less work, or look at the time to target."};
  }
  const std::string evidence = "“" + contrast.second + "” won on " + count_words(test.lower, "seed") +
                               ", tied on " + std::to_string(test.tied) + " and lost on " +
                               std::to_string(test.higher) +
                               (contrast.adjusted_p > test.p ? "; corrected " : "; ") +
                               p_words(contrast.adjusted_p) + "." + shift_words(contrast, units);
  if (differing < fewest_telling_seeds) {
    return {"Too few seeds differ to tell " + both + " apart.", evidence + " It takes at least six."};
  }
  if (contrast.adjusted_p >= significance) return {"No clear difference between " + both + ".", evidence};
  const bool second_wins = 4 * test.positive_ranks < differing * (differing + 1);
  return {"“" + (second_wins ? contrast.second : contrast.first) + "” finds better plans than “" +
              (second_wins ? contrast.first : contrast.second) + "” here.",
          evidence, true};
}

std::string design_words(const Experiment& experiment) {
  const Design& design = experiment.design();
  const Preset preset = design.variants.front().settings.preset;
  const bool one_preset = preset == design.variants.back().settings.preset;
  return experiment.subject().title + (one_preset ? " · from " + std::string(preset_name(preset)) : "") +
         " · " + count_words(design.seeds, "seed") + " from " + std::to_string(design.first_seed) + " · " +
         (design.work ? work_words(static_cast<double>(*design.work)) + " work each" : "unequal work");
}

std::string bound_words(const Experiment& experiment, const Proof& proof) {
  std::string words = (proof.optimal ? "The optimum is " : "The lower bound is ") +
                      drawing::cost_words(proof.lower_bound, experiment.subject().units) + ".";
  for (std::size_t index = 0; index < experiment.report().variants.size(); ++index) {
    const std::optional<Spread>& cost = experiment.report().variants[index].cost;
    const std::string gap = cost ? optimality_words(proof, cost->median) : "";
    if (!gap.empty())
      words += " The median of “" + experiment.design().variants[index].name + "” is " + gap + ".";
  }
  return words;
}

std::string caveat_words(const Experiment& experiment) {
  const Design& design = experiment.design();
  const std::int32_t tests = count_of(experiment.contrasts());
  std::string words = "Exact two-sided Wilcoxon signed-rank test, paired by seed";
  if (tests > 1) words += ", with Holm's correction of p for " + count_words(tests, "test");
  words += ". It speaks for this instance alone, and no clear difference is no proof of none.";
  if (!design.work) words += " The runs had unequal work, so a winner may only have searched longer.";
  if (!design.factors.empty()) words += " Nine runs cannot tell a factor from the other two acting together.";
  if (experiment.report().seeds < design.seeds) {
    words += " Only " + std::to_string(experiment.report().seeds) + " of " +
             count_words(design.seeds, "seed") +
             " are done: if it was stopped because the result looked good, p is too small.";
  }
  return words;
}

FigureTable runs_table(const Experiment& experiment) {
  FigureTable table;
  for (const char* name : {"instance", "variant", "seed", "cost", "vehicles", "feasible", "work", "seconds",
                           "target", "work_to_target", "preset"}) {
    table.columns.push_back({name});
  }
  for (const Setting& setting : all_settings()) table.columns.push_back({std::string(setting.name)});
  const Design& design = experiment.design();
  for (std::int32_t trial = 0; const Outcome& outcome : experiment.outcomes()) {
    const RunSpec spec = trial_spec(design, trial);
    const std::optional<std::int64_t> reached = work_to_target(outcome, experiment.target());
    FigureRow row{{experiment.subject().title, design.variants[trial++ % count_of(design.variants)].name,
                   std::to_string(spec.seed), cost_text(outcome.cost), std::to_string(outcome.vehicles),
                   outcome.feasible() ? "true" : "false", std::to_string(outcome.work),
                   fixed_text(outcome.seconds, 3), cost_text(experiment.target()),
                   reached ? std::to_string(*reached) : "", std::string(preset_name(spec.settings.preset))}};
    for (const Setting& setting : all_settings()) {
      row.cells.push_back(setting_text(setting, spec.settings.parameters));
    }
    table.rows.push_back(std::move(row));
  }
  return table;
}

std::vector<FigureTable> summary_tables(const Experiment& experiment) {
  std::vector<FigureTable> tables{variants_table(experiment)};
  if (!experiment.contrasts().empty()) tables.push_back(tests_table(experiment));
  return tables;
}

}  // namespace hazroute::web
