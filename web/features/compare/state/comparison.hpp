// Everything under Compare: two runs, and a study. They carry on while it is closed.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "features/compare/state/kept_studies.hpp"
#include "features/compare/state/run_pair.hpp"
#include "features/compare/state/study_form.hpp"

namespace hazroute::web {

enum class CompareTab : std::uint8_t { runs, study };

class Comparison {
 public:
  explicit Comparison(Viewer& viewer) : viewer(viewer), pair(viewer) {}

  Viewer& viewer;
  CompareTab tab = CompareTab::runs;
  RunPair pair;
  StudyForm form;

  // The one on show; may be null.
  [[nodiscard]] Study* study() const { return studies_.shown(); }
  [[nodiscard]] const KeptStudies& studies() const { return studies_; }

  // With no study on show, that tab shows the one that was kept last.
  void open_tab(CompareTab opened);
  void reopen(const KeptLink& one);
  // A link's study, for as long as the guest that is now on screen is present. May be null.
  void show_guest(std::unique_ptr<Study> linked);

  // As the form says. Throws InputError, and then keeps the study before it.
  void start_study();
  // Fills the form with the settings of the two runs.
  void propose_pair();
  // After every worker message.
  void update();
  void leaving() { studies_.keep(); }

  // Of the tab that is open.
  [[nodiscard]] bool has_results() const;
  [[nodiscard]] std::string file_stem() const;
  [[nodiscard]] std::string csv() const;
  [[nodiscard]] std::string latex() const;

 private:
  void fill_in_form();

  KeptStudies studies_{viewer.pool()};
  std::optional<Guest> link_;
};

}  // namespace hazroute::web
