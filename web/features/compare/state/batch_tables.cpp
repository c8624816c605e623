#include "features/compare/state/batch_tables.hpp"

#include <cmath>
#include <map>
#include <utility>

#include "features/compare/state/experiment_words.hpp"
#include "io/numbers.hpp"
#include "text/strings.hpp"

namespace hazroute::web {
namespace {

// Published costs have two decimals, and some were cut rather than rounded.
constexpr double printed_precision = 0.01;

struct PaperTable {
  std::int32_t number = 0;
  std::int32_t first_class = 0;
  std::int32_t last_class = 0;
  const char* title = "";
  const char* note = "";
};

constexpr PaperTable table_1{
    1, 1, 5, "Table 1: conflicts, unlimited fleet, means over classes 1 to 5",
    "The paper's conflicts were never published, so the two sides solve different instances. The best known "
    "costs are without conflicts, within the fleet limit. The paper's figure needs all five files of a "
    "group."};
constexpr PaperTable table_2{2, 1, 1, "Table 2: class 1, routing alone", ""};
constexpr PaperTable table_3{3, 2, 5, "Table 3: means over classes 2 to 5",
                             "The paper gives only means, so its figure needs all four files of a group."};

// Means over one file or several.
struct Figures {
  double best_known = 0;
  std::optional<PaperFigure> paper{};
  std::optional<PaperFigure> ours{};  // Once all of them have a plan.
  std::int32_t over_limit = 0;
};

double gap(double cost, double best_known) {
  return std::abs(cost - best_known) < printed_precision ? 0 : 100 * (cost - best_known) / best_known;
}

std::string two_decimals(double value) { return fixed_text(std::abs(value) < 0.005 ? 0 : value, 2); }

const Outcome* plan_of(const Batch& batch, std::int32_t file) {
  const std::optional<Outcome>& outcome = batch.trials().outcomes()[file];
  return outcome && outcome->error.empty() ? &*outcome : nullptr;
}

Figures figures_of(const Batch& batch, const std::vector<std::int32_t>& files) {
  Figures figures{.ours = PaperFigure()};
  for (const std::int32_t file : files) {
    figures.best_known += batch.files()[file].benchmark->best_known / count_of(files);
    const Outcome* outcome = plan_of(batch, file);
    if (outcome == nullptr) figures.ours.reset();
    if (outcome != nullptr && !outcome->feasible()) ++figures.over_limit;
    if (!figures.ours) continue;
    figures.ours->cost += outcome->cost / count_of(files);
    figures.ours->seconds += outcome->seconds / count_of(files);
  }
  return figures;
}

std::string over_limit_words(std::int32_t runs) {
  return runs > 0 ? std::to_string(runs) + " over the fleet limit" : "";
}

std::string remark_on(const Batch& batch, std::int32_t index) {
  const BatchFile& file = batch.files()[index];
  const std::optional<Outcome>& outcome = batch.trials().outcomes()[index];
  if (!file.error.empty()) return file.error;
  if (outcome && !outcome->error.empty()) return outcome->error;
  std::vector<std::string> parts;
  if (outcome && !outcome->feasible()) parts.emplace_back("over the fleet limit");
  if (outcome && outcome->feasible() && file.benchmark && !batch.options().conflicts &&
      gap(outcome->cost, file.benchmark->best_known) < 0) {
    parts.emplace_back("below best known");
  }
  if (file.benchmark && hazroute::file_stem(file.name) != file.benchmark->name()) {
    parts.push_back(file.name + " holds " + file.benchmark->name());
  }
  if (!file.benchmark && file.name.starts_with("2l_cvrp")) parts.emplace_back("not the published file");
  return joined(parts, "; ");
}

FigureRow row_of(std::string name, const Figures& figures, std::string remark) {
  FigureRow row{.cells = {std::move(name), two_decimals(figures.best_known)},
                .troubled = figures.over_limit > 0};
  for (const std::optional<PaperFigure>& side : {figures.paper, figures.ours}) {
    row.cells.push_back(side ? two_decimals(side->cost) : "–");
    row.cells.push_back(side ? two_decimals(gap(side->cost, figures.best_known)) : "–");
    row.cells.push_back(side ? two_decimals(side->seconds) : "–");
  }
  row.cells.push_back(std::move(remark));
  return row;
}

FigureRow file_row(const Batch& batch, std::int32_t file, std::string name, const Figures& figures) {
  FigureRow row = row_of(std::move(name), figures, remark_on(batch, file));
  row.trial = file;
  row.troubled = row.troubled || (batch.trials().outcomes()[file] && plan_of(batch, file) == nullptr);
  return row;
}

// Of whole groups that all have the paper's figure, or all lack it.
void add_mean_row(FigureTable& table, const std::vector<Figures>& groups) {
  if (groups.size() < 2) return;
  double theirs = 0;
  double ours = 0;
  std::int32_t over_limit = 0;
  bool solved = true;
  for (const Figures& one : groups) {
    if (one.paper) theirs += gap(one.paper->cost, one.best_known) / count_of(groups);
    if (one.ours) ours += gap(one.ours->cost, one.best_known) / count_of(groups);
    solved = solved && one.ours;
    over_limit += one.over_limit;
  }
  table.rows.push_back({.cells = {std::to_string(groups.size()) + " groups", "", "",
                                  groups[0].paper ? two_decimals(theirs) : "–", "", "",
                                  solved ? two_decimals(ours) : "–", "", over_limit_words(over_limit)},
                        .total = true,
                        .troubled = over_limit > 0});
}

// Marks the files that it takes. Of several with the same content it takes the first.
FigureTable paper_table(const Batch& batch, const PaperTable& layout, std::vector<bool>& taken) {
  std::map<std::int32_t, std::map<std::int32_t, std::int32_t>> by_group_and_class;
  for (std::int32_t file = 0; file < count_of(batch.files()); ++file) {
    const std::optional<Benchmark>& one = batch.files()[file].benchmark;
    if (!one || one->item_class < layout.first_class || one->item_class > layout.last_class) continue;
    taken[file] = by_group_and_class[one->group].emplace(one->item_class, file).second;
  }
  FigureTable table{layout.title,
                    {{"Group", true},
                     {"Best known"},
                     {"Paper"},
                     {"Gap %", false, true},
                     {"s", false, true},
                     {"Ours"},
                     {"Gap %"},
                     {"s", false, true},
                     {"", true, true}},
                    {},
                    layout.note};
  std::vector<Figures> whole_groups;
  for (const auto& [group, by_class] : by_group_and_class) {
    std::vector<std::int32_t> files;
    for (const auto& entry : by_class) files.push_back(entry.second);
    Figures figures = figures_of(batch, files);
    figures.paper = paper_figure(layout.number, group);
    if (!whole_groups.empty() && whole_groups[0].paper && !figures.paper) {
      add_mean_row(table, std::exchange(whole_groups, {}));
    }
    const bool whole = count_of(files) == layout.last_class - layout.first_class + 1;
    if (whole) whole_groups.push_back(figures);
    if (whole && files.size() == 1) {
      table.rows.push_back(file_row(batch, files[0], std::to_string(group), figures));
      continue;
    }
    if (whole) {
      table.rows.push_back(row_of(std::to_string(group), figures, over_limit_words(figures.over_limit)));
      table.rows.back().folds = group;
    }
    for (const auto& [item_class, file] : by_class) {
      const std::string name = std::to_string(group) + ", class " + std::to_string(item_class);
      table.rows.push_back(file_row(batch, file, name, figures_of(batch, {file})));
      if (whole) table.rows.back().folded_in = group;
    }
  }
  add_mean_row(table, whole_groups);
  return table;
}

FigureTable other_files(const Batch& batch, const std::vector<bool>& taken) {
  FigureTable table{
      "Other files",
      {{"File", true}, {"Ours"}, {"Vehicles"}, {"s", false, true}, {"", true, true}},
      {},
      "These are copies, or none of Iori's instances as published. Files are known by content."};
  for (std::int32_t file = 0; file < count_of(taken); ++file) {
    if (taken[file]) continue;
    const std::optional<Outcome>& ended = batch.trials().outcomes()[file];
    const Outcome* outcome = plan_of(batch, file);
    table.rows.push_back(
        {.cells = {batch.files()[file].name, outcome != nullptr ? two_decimals(outcome->cost) : "–",
                   outcome != nullptr ? std::to_string(outcome->vehicles) : "–",
                   outcome != nullptr ? two_decimals(outcome->seconds) : "–", remark_on(batch, file)},
         .trial = file,
         .troubled = ended && !ended->feasible()});
  }
  return table;
}

}  // namespace

std::vector<FigureTable> paper_tables(const Batch& batch) {
  std::vector<bool> taken(batch.files().size());
  std::vector<FigureTable> tables;
  if (batch.options().conflicts) {
    tables.push_back(paper_table(batch, table_1, taken));
  } else {
    for (const PaperTable& layout : {table_2, table_3}) tables.push_back(paper_table(batch, layout, taken));
  }
  tables.push_back(other_files(batch, taken));
  std::erase_if(tables, [](const FigureTable& table) { return table.rows.empty(); });
  return tables;
}

FigureTable files_table(const Batch& batch) {
  FigureTable table;
  for (const char* name :
       {"file", "preset", "seed", "conflicts", "group", "class", "best_known", "paper_table",
        "paper_group_mean", "cost", "vehicles", "feasible", "work", "seconds", "gap_percent", "remark"}) {
    table.columns.push_back({name});
  }
  const BatchOptions& options = batch.options();
  for (std::int32_t index = 0; index < count_of(batch.files()); ++index) {
    const std::optional<Benchmark>& known = batch.files()[index].benchmark;
    const Outcome* outcome = plan_of(batch, index);
    std::vector<std::string> cells{batch.files()[index].name, std::string(preset_name(options.preset)),
                                   std::to_string(options.seed), options.conflicts ? "true" : "false"};
    const auto add = [&cells](std::initializer_list<std::string> more) { cells.insert(cells.end(), more); };
    if (known) {
      add({std::to_string(known->group), std::to_string(known->item_class), number_text(known->best_known)});
      const std::int32_t number = options.conflicts ? 1 : (known->item_class == 1 ? 2 : 3);
      const std::optional<PaperFigure> paper = paper_figure(number, known->group);
      if (paper) add({std::to_string(number), number_text(paper->cost)});
    }
    cells.resize(9);
    if (outcome != nullptr) {
      add({cost_text(outcome->cost), std::to_string(outcome->vehicles),
           outcome->feasible() ? "true" : "false", std::to_string(outcome->work),
           fixed_text(outcome->seconds, 3)});
      if (known) add({two_decimals(gap(outcome->cost, known->best_known))});
    }
    cells.resize(table.columns.size() - 1);
    add({remark_on(batch, index)});
    table.rows.push_back({std::move(cells)});
  }
  return table;
}

std::string batch_credit(const Batch& batch) {
  const RunSetup setup = batch.setup();
  return "Ours: preset " + std::string(preset_name(setup.spec.settings.preset)) + ", seed " +
         std::to_string(setup.spec.seed) +
         (setup.limits.work ? ", " + work_words(static_cast<double>(*setup.limits.work)) + " work" : "") +
         (batch.trials().claimed() ? ", from a link and not run again" : "") +
         ". Gaps are to the best known cost; a run over the fleet limit stays in the means. " +
         published_credit();
}

}  // namespace hazroute::web
