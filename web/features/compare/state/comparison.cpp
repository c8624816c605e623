#include "features/compare/state/comparison.hpp"

#include <utility>

#include "features/compare/state/batch_tables.hpp"
#include "features/compare/state/experiment_words.hpp"
#include "features/compare/state/run_words.hpp"
#include "model/error.hpp"

namespace hazroute::web {

void Comparison::start_experiment() {
  if (workspace.instance().customers.empty()) {
    throw InputError("", "There is no instance to run an experiment on", "Open one first.");
  }
  experiment =
      std::make_unique<Experiment>(workspace.pool(), workspace.subject(),
                                   form.design(workspace.instance(), workspace.setup().spec.settings));
  experiment->start();
}

void Comparison::propose_pair() {
  if (!pair.whole()) return;
  const Settings& first = pair.run(0)->setup().spec.settings;
  const Settings& second = pair.run(1)->setup().spec.settings;
  const bool namesakes = settings_name(first) == settings_name(second);
  form.kind = ExperimentKind::given;
  form.given = design_of_two({settings_name(first) + (namesakes ? " (A)" : ""), first},
                             {settings_name(second) + (namesakes ? " (B)" : ""), second});
}

void Comparison::start_batch(std::vector<BatchFile> files) {
  batch = std::make_unique<Batch>(workspace.pool(), std::move(files), batch_options);
  batch->trials().start();
}

void Comparison::set_batch_options(const BatchOptions& options) {
  if (std::exchange(batch_options, options) != options && batch) start_batch(batch->files());
}

void Comparison::update() {
  pair.update();
  if (experiment) experiment->update();
  if (batch) batch->trials().update();
}

bool Comparison::has_results() const {
  if (tab == CompareTab::runs) return pair.whole() && pair.run(0)->best() && pair.run(1)->best();
  return tab == CompareTab::experiment ? experiment && experiment->report().seeds > 0 : batch != nullptr;
}

std::string Comparison::file_stem() const {
  if (tab == CompareTab::runs) return web::file_stem(pair.run(0)->subject()) + "-runs";
  return tab == CompareTab::experiment ? web::file_stem(experiment->subject()) + "-experiment" : "batch";
}

std::string Comparison::csv() const {
  if (tab == CompareTab::runs) return table_csv(curves_table(*pair.run(0), *pair.run(1)));
  return table_csv(tab == CompareTab::experiment ? runs_table(*experiment) : files_table(*batch));
}

std::string Comparison::latex() const {
  if (tab == CompareTab::runs) return tables_latex(std::array{pair_table(*pair.run(0), *pair.run(1))});
  if (tab == CompareTab::experiment) return tables_latex(summary_tables(*experiment));
  std::vector<FigureTable> tables = paper_tables(*batch);
  for (FigureTable& table : tables) table.note += (table.note.empty() ? "" : " ") + batch_credit(*batch);
  return tables_latex(tables);
}

}  // namespace hazroute::web
