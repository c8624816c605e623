#include "features/compare/state/comparison.hpp"

#include <utility>

#include "features/compare/state/batch_tables.hpp"
#include "features/compare/state/experiment_words.hpp"
#include "features/compare/state/run_words.hpp"
#include "model/error.hpp"

namespace hazroute::web {

bool Comparison::own_is_running(CompareTab kind) const {
  return kind == CompareTab::experiment ? experiments_.own_is_running() : batches_.own_is_running();
}

void Comparison::open_tab(CompareTab opened) {
  tab = opened;
  if (tab == CompareTab::runs) return pair.take_up_screen();
  if (tab == CompareTab::experiment ? experiment() != nullptr : batch() != nullptr) return;
  if (const std::vector<KeptLink> all = kept(); !all.empty()) reopen(all.front());
}

std::vector<KeptLink> Comparison::kept() const {
  if (tab == CompareTab::runs) return {};
  return tab == CompareTab::experiment ? experiments_.all() : batches_.all();
}

void Comparison::reopen(const KeptLink& one) {
  tab == CompareTab::experiment ? experiments_.reopen(one) : batches_.reopen(one);
  fill_in_forms();
}

void Comparison::show_guests(std::unique_ptr<Experiment> linked_experiment,
                             std::unique_ptr<Batch> linked_batch) {
  link_ = linked_experiment || linked_batch ? std::optional(viewer.guest()) : std::nullopt;
  experiments_.show_guest(std::move(linked_experiment));
  batches_.show_guest(std::move(linked_batch));
  fill_in_forms();
}

void Comparison::fill_in_forms() {
  if (experiment() != nullptr) form.describe(experiment()->design());
  if (batch() != nullptr) batch_options = batch()->options();
}

void Comparison::start_experiment() {
  if (viewer.instance().customers.empty()) {
    throw InputError("", "There is no instance to run an experiment on", "Open one first.");
  }
  experiments_.add(std::make_unique<Experiment>(
      viewer.pool(), viewer.subject(), form.design(viewer.instance(), viewer.setup().spec.settings)));
  experiment()->start();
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
  batches_.add(std::make_unique<Batch>(viewer.pool(), std::move(files), batch_options));
  batch()->trials().start();
}

void Comparison::set_batch_options(const BatchOptions& options) {
  if (std::exchange(batch_options, options) == options || batch() == nullptr) return;
  batches_.replace(std::make_unique<Batch>(viewer.pool(), batch()->files(), batch_options));
  batch()->trials().start();
}

void Comparison::update() {
  if (link_ && !link_->present()) show_guests(nullptr, nullptr);
  pair.update();
  experiments_.update();
  batches_.update();
}

bool Comparison::has_results() const {
  if (tab == CompareTab::runs) return pair.whole() && pair.run(0)->best() && pair.run(1)->best();
  return tab == CompareTab::experiment ? experiment() != nullptr && experiment()->report().seeds > 0
                                       : batch() != nullptr;
}

std::string Comparison::file_stem() const {
  if (tab == CompareTab::runs) return web::file_stem(pair.run(0)->subject()) + "-runs";
  return tab == CompareTab::experiment ? web::file_stem(experiment()->subject()) + "-experiment" : "batch";
}

std::string Comparison::csv() const {
  if (tab == CompareTab::runs) return table_csv(curves_table(*pair.run(0), *pair.run(1)));
  return table_csv(tab == CompareTab::experiment ? runs_table(*experiment()) : files_table(*batch()));
}

std::string Comparison::latex() const {
  if (tab == CompareTab::runs) return tables_latex(std::array{pair_table(*pair.run(0), *pair.run(1))});
  if (tab == CompareTab::experiment) return tables_latex(summary_tables(*experiment()));
  std::vector<FigureTable> tables = paper_tables(*batch());
  for (FigureTable& table : tables) table.note += (table.note.empty() ? "" : " ") + batch_credit(*batch());
  return tables_latex(tables);
}

}  // namespace hazroute::web
