#include "features/compare/state/study_tables.hpp"

#include <algorithm>
#include <numeric>

#include "features/compare/state/study_words.hpp"
#include "io/numbers.hpp"

namespace hazroute::web {
namespace {

using Cells = std::vector<std::string>;

FigureTable variants_table(const Study& study) {
  const Report& report = study.report();
  FigureTable table{
      study.design().question + " " + design_words(study),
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
          fixed_text(study.target(), 2) + " or less, and Work is when half of all runs had."};
  for (std::int32_t variant = 0; const VariantReport& one : report.variants) {
    const auto cost = [&one](double Spread::*figure) {
      return one.cost ? fixed_text(*one.cost.*figure, 2) : "–";
    };
    const std::vector<double> times = study.times(variant, Clock::work);
    const std::optional<double> median = median_time(times, report.seeds);
    table.rows.push_back({{study.design().variants[variant++].name, cost(&Spread::least),
                           cost(&Spread::median), cost(&Spread::mean), cost(&Spread::most),
                           std::to_string(one.over_limit), fixed_text(one.mean_seconds, 2),
                           std::to_string(times.size()), median ? fixed_text(*median, 0) : "–"}});
  }
  return table;
}

FigureTable tests_table(const Study& study) {
  FigureTable table{"Tests of the second against the first, paired by " + pairing_of(study).noun,
                    {{"First", true}, {"Second", true}, {"Won/tied/lost"}, {"Shift (95%)"}, {"p"}},
                    {},
                    caveat_words(study)};
  if (study.trials().claimed()) table.note += " The figures came from a link, and were not run again.";
  for (const Contrast& contrast : study.contrasts()) {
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

void append(Cells& cells, const Cells& more) { cells.insert(cells.end(), more.begin(), more.end()); }

constexpr std::size_t run_cell_count = 10;

Cells run_cells(const Study& study, std::int32_t instance, std::int32_t trial) {
  const Outcome& outcome = study.runs()[instance].outcomes[trial];
  const std::optional<std::int64_t> reached = work_to_target(outcome, study.target());
  return {study.design().variants[trial % count_of(study.design().variants)].name,
          std::to_string(trial_spec(study.design(), trial).seed),
          cost_text(outcome.cost),
          std::to_string(outcome.vehicles),
          outcome.feasible() ? "true" : "false",
          std::to_string(outcome.work),
          fixed_text(outcome.seconds, 3),
          study.single() ? cost_text(study.target()) : "",
          reached ? std::to_string(*reached) : "",
          cost_text(percent_above(outcome.cost, study.results()[instance].reference))};
}

Cells instance_cells(const Study& study, std::int32_t instance) {
  const InstanceResult& result = study.results()[instance];
  Cells cells{result.variants.empty() ? "" : cost_text(result.reference),
              study.family() ? std::to_string(study.family()->value_of(instance)) : "",
              remark_on(study, instance)};
  const std::size_t filled = cells.size() + 5;
  if (const std::optional<Benchmark>& known = study.instances()[instance].benchmark) {
    append(cells,
           {std::to_string(known->group), std::to_string(known->item_class), number_text(known->best_known)});
    const std::int32_t number = study.design().add_hazards ? 1 : (known->item_class == 1 ? 2 : 3);
    if (const std::optional<PaperFigure> paper = paper_figure(number, known->group))
      append(cells, {std::to_string(number), number_text(paper->cost)});
  }
  cells.resize(filled);
  return cells;
}

Cells setting_cells(const Design& design, std::int32_t trial) {
  const Settings settings = trial_spec(design, trial).settings;
  Cells cells{design.add_hazards ? "true" : "false", std::string(preset_name(settings.preset))};
  for (const Setting& setting : all_settings()) cells.push_back(setting_text(setting, settings.parameters));
  return cells;
}

// A family goes by its property.
std::vector<std::int32_t> listing_order(const Study& study) {
  std::vector<std::int32_t> order(study.instances().size());
  std::iota(order.begin(), order.end(), 0);
  if (const std::optional<Family>& family = study.family()) {
    std::stable_sort(order.begin(), order.end(),
                     [&](auto a, auto b) { return family->value_of(a) < family->value_of(b); });
  }
  return order;
}

FigureRow instance_row(const Study& study, std::int32_t instance) {
  const InstanceResult& result = study.results()[instance];
  FigureRow row{.cells = {study.instances()[instance].name},
                .troubled = !study.runs()[instance].error.empty()};
  if (study.family()) row.cells.push_back(std::to_string(study.family()->value_of(instance)));
  row.cells.push_back(result.variants.empty() ? "–" : two_decimals(result.reference));
  const std::size_t filled = row.cells.size() + study.design().variants.size();
  for (const VariantMean& mean : result.variants) {
    row.cells.push_back(two_decimals(mean.gap));
    row.troubled = row.troubled || mean.over_limit > 0;
  }
  row.cells.resize(filled, "–");
  row.cells.push_back(remark_on(study, instance));
  const std::vector<Outcome>& outcomes = study.runs()[instance].outcomes;
  const auto best =
      std::min_element(outcomes.begin(), outcomes.end(), [](const Outcome& a, const Outcome& b) {
        return std::pair(a.excess_vehicles, a.cost) < std::pair(b.excess_vehicles, b.cost);
      });
  row.run = {instance, static_cast<std::int32_t>(best - outcomes.begin())};
  return row;
}

}  // namespace

FigureTable runs_table(const Study& study) {
  FigureTable table;
  for (const char* name : {"instance",
                           "variant",
                           "seed",
                           "cost",
                           "vehicles",
                           "feasible",
                           "work",
                           "seconds",
                           "target",
                           "work_to_target",
                           "gap_percent",
                           "reference",
                           "varied",
                           "remark",
                           "group",
                           "class",
                           "best_known",
                           "paper_table",
                           "paper_group_mean",
                           "added_classes",
                           "preset"}) {
    table.columns.push_back({name});
  }
  for (const Setting& setting : all_settings()) table.columns.push_back({std::string(setting.name)});
  for (std::int32_t instance = 0; instance < count_of(study.instances()); ++instance) {
    const std::int32_t runs = count_of(study.runs()[instance].outcomes);
    const Cells of_instance = instance_cells(study, instance);
    for (std::int32_t trial = 0; trial < std::max(runs, 1); ++trial) {
      Cells cells{study.instances()[instance].name};
      append(cells, runs > 0 ? run_cells(study, instance, trial) : Cells(run_cell_count));
      append(cells, of_instance);
      if (runs > 0) append(cells, setting_cells(study.design(), trial));
      cells.resize(table.columns.size());
      table.rows.push_back({std::move(cells)});
    }
  }
  return table;
}

FigureTable instances_table(const Study& study) {
  const std::vector<Variant>& variants = study.design().variants;
  FigureTable table{
      "Mean gap on each instance, in %",
      {{"Instance", true}},
      {},
      "A gap is to the instance's best: its best known cost if it has one, else the least of any run here. "
      "A run over the fleet limit stays in the means."};
  if (study.family()) table.columns.push_back({std::string(study.family()->range().label), false, true});
  table.columns.push_back({"Best", false, variants.size() > 1});
  FigureRow means{.cells = Cells(table.columns.size()), .total = true};
  const std::int32_t count = study.instances_with_results();
  means.cells.front() = "Mean of " + std::to_string(count);
  for (std::size_t variant = 0; variant < variants.size(); ++variant) {
    table.columns.push_back({variants[variant].name});
    double sum = 0;
    for (const InstanceResult& result : study.results())
      sum += result.variants.empty() ? 0 : result.variants[variant].gap;
    means.cells.push_back(two_decimals(sum / std::max(count, 1)));
  }
  table.columns.push_back({"", true, true});
  means.cells.emplace_back();
  for (const std::int32_t instance : listing_order(study))
    table.rows.push_back(instance_row(study, instance));
  if (count > 1) table.rows.push_back(std::move(means));
  return table;
}

std::vector<FigureTable> summary_tables(const Study& study) {
  std::vector<FigureTable> tables{study.single() ? variants_table(study) : instances_table(study)};
  if (!study.single()) tables.front().title += ". " + study.design().question + " " + design_words(study);
  if (!study.contrasts().empty()) tables.push_back(tests_table(study));
  return tables;
}

}  // namespace hazroute::web
