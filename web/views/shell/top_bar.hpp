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
  // Something was chosen from the instance list in the frame before.
  [[nodiscard]] bool has_opened() const { return has_opened_; }

 private:
  void draw_instances(const Ui& ui, Area area);
  void draw_presets(const Ui& ui, float width);

  Workspace& workspace_;
  Shell& shell_;
  std::vector<Sample> samples_;                // Listed when first asked for.
  std::optional<std::int32_t> listed_beside_;  // While that list is open: the lineage on screen.
  bool has_opened_ = false;
};

}  // namespace hazroute::web
