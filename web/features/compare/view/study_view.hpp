// The tab "Study": the form beside the results, or on a narrow screen one of them at a time.
#pragma once

#include <map>
#include <set>
#include <string>

#include "features/compare/state/figure_table.hpp"
#include "features/compare/view/compare_views.hpp"

namespace hazroute::web {

class StudyView {
 public:
  StudyView(Comparison& comparison, Shell& shell) : comparison_(comparison), shell_(shell) {}

  void draw(const Ui& ui, Area area);
  [[nodiscard]] Charts charts();
  void show_form() { form_first_ = true; }

 private:
  void draw_form(const Ui& ui, Area area);
  void draw_results(const Ui& ui, Study& study);
  // Each returns the run that was clicked.
  std::optional<StudyRun> draw_seeds(const Ui& ui, Study& study);
  std::optional<StudyRun> draw_instances(const Ui& ui, const Study& study);
  void draw_command(const Ui& ui, const Study& study);
  void draw_plots(const Ui& ui, Study& study);
  void draw_target_choice(const Ui& ui, Area row, Study& study);

  Comparison& comparison_;
  Shell& shell_;
  Clock clock_ = Clock::work;
  bool form_first_ = false;
  bool as_in_paper_ = true;  // The layout of a study that has some of Iori's files.
  std::map<std::string, std::set<std::int32_t>> unfolded_;  // By the table's title.
};

}  // namespace hazroute::web
