// Everything under Compare: two runs, an experiment and a batch. They carry on while it is closed.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "features/compare/state/batch.hpp"
#include "features/compare/state/experiment.hpp"
#include "features/compare/state/experiment_form.hpp"
#include "features/compare/state/kept_results.hpp"
#include "features/compare/state/run_pair.hpp"

namespace hazroute::web {

// Links store these numbers.
enum class CompareTab : std::uint8_t { runs, experiment, batch };

class Comparison {
 public:
  explicit Comparison(Viewer& viewer) : viewer(viewer), pair(viewer) {}

  Viewer& viewer;
  CompareTab tab = CompareTab::runs;
  RunPair pair;
  ExperimentForm form;
  BatchOptions batch_options;

  // Those on show; both may be null.
  [[nodiscard]] Experiment* experiment() const { return experiments_.shown(); }
  [[nodiscard]] Batch* batch() const { return batches_.shown(); }
  [[nodiscard]] bool own_is_running(CompareTab kind) const;

  // With nothing on show there, it shows what was kept last.
  void open_tab(CompareTab opened);
  // The visitor's experiments or batches, whichever tab is open; the latest first.
  [[nodiscard]] std::vector<KeptLink> kept() const;
  [[nodiscard]] bool is_shown(const KeptLink& one) const {
    return experiments_.is_shown(one) || batches_.is_shown(one);
  }
  void reopen(const KeptLink& one);
  [[nodiscard]] bool stored() const { return experiments_.stored() && batches_.stored(); }
  // A link's results, for as long as the guest that is now on screen is present. Either may be null.
  void show_guests(std::unique_ptr<Experiment> linked_experiment, std::unique_ptr<Batch> linked_batch);

  // Of the subject on screen. Throws InputError, and then keeps the experiment before it.
  void start_experiment();
  // Fills the form with the settings of the two runs.
  void propose_pair();
  void start_batch(std::vector<BatchFile> files);
  // Runs the batch again if they are others.
  void set_batch_options(const BatchOptions& options);
  // After every worker message.
  void update();

  // Of the tab that is open.
  [[nodiscard]] bool has_results() const;
  [[nodiscard]] std::string file_stem() const;
  [[nodiscard]] std::string csv() const;
  [[nodiscard]] std::string latex() const;

 private:
  void fill_in_forms();

  KeptResults<Experiment> experiments_{viewer.pool(), "compare.experiments"};
  KeptResults<Batch> batches_{viewer.pool(), "compare.batches"};
  std::optional<Guest> link_;
};

}  // namespace hazroute::web
