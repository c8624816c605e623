// The editor's page for the safety distance, the classes, and the matrix of their conflicts.
#pragma once

#include "features/editor/view/editing.hpp"

namespace hazroute::web {

class RulesForm {
 public:
  void draw(const Ui& ui, const Editing& editing);

 private:
  void draw_matrix(const Ui& ui, const Editing& editing);

  ClassIndex first_column_ = 0;  // Where not all columns fit.
};

}  // namespace hazroute::web
