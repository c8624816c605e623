// The bar at the top: the instance list, the choice of preset, and the features' commands.
#pragma once

#include <vector>

#include "state/workspace.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

class TopBar {
 public:
  TopBar(Workspace& workspace, Shell& shell) : workspace_(workspace), shell_(shell) {}

  void draw(const Ui& ui, Area area);

 private:
  void draw_instances(const Ui& ui, Area area);
  void draw_presets(const Ui& ui, float width);

  Workspace& workspace_;
  Shell& shell_;
  std::vector<Sample> samples_;  // Listed when first asked for.
};

}  // namespace hazroute::web
