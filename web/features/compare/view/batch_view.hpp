// The tab "Batch": its options, and the paper's tables.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "features/compare/state/figure_table.hpp"
#include "features/compare/view/compare_views.hpp"

namespace hazroute::web {

class BatchView {
 public:
  BatchView(Comparison& comparison, Shell& shell) : comparison_(comparison), shell_(shell) {}

  void draw(const Ui& ui, Area area);

 private:
  void draw_options(const Ui& ui);
  void draw_results(const Ui& ui);
  // Every change runs the batch again.
  void change(std::function<void(BatchOptions&)> apply);

  Comparison& comparison_;
  Shell& shell_;
  std::map<std::string, std::set<std::int32_t>> unfolded_;  // By the table's title.
};

}  // namespace hazroute::web
