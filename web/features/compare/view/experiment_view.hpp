// The tab "Experiment": the form beside the results, or on a narrow screen one of them at a time.
#pragma once

#include "features/compare/view/compare_views.hpp"

namespace hazroute::web {

class ExperimentView {
 public:
  ExperimentView(Comparison& comparison, Shell& shell) : comparison_(comparison), shell_(shell) {}

  void draw(const Ui& ui, Area area);
  [[nodiscard]] Charts charts();
  void show_form() { form_first_ = true; }

 private:
  void draw_form(const Ui& ui, Area area);
  void draw_results(const Ui& ui, Experiment& experiment);
  void draw_plots(const Ui& ui, Experiment& experiment);
  void draw_target_choice(const Ui& ui, Area row, Experiment& experiment);

  Comparison& comparison_;
  Shell& shell_;
  Clock clock_ = Clock::work;
  bool form_first_ = false;
};

}  // namespace hazroute::web
