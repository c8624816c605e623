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
#include "features/compare/state/run_pair.hpp"
#include "state/workspace.hpp"

namespace hazroute::web {

// Links store these numbers.
enum class CompareTab : std::uint8_t { runs, experiment, batch };

struct Comparison {
  explicit Comparison(Workspace& workspace) : workspace(workspace), pair(workspace) {}

  Workspace& workspace;
  CompareTab tab = CompareTab::runs;
  RunPair pair;
  ExperimentForm form;
  BatchOptions batch_options;
  std::unique_ptr<Experiment> experiment;  // These two may be null.
  std::unique_ptr<Batch> batch;

  // Of the workspace's subject. Throws InputError, and then keeps the experiment before it.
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
};

}  // namespace hazroute::web
