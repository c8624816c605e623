// The bar at the top: the instance list, and the features' commands.
#pragma once

#include <optional>

#include "state/workspace.hpp"
#include "views/shell.hpp"
#include "views/shell/gallery.hpp"

namespace hazroute::web {

void list_preset_commands(Workspace& workspace, Commands& commands);

class TopBar {
 public:
  TopBar(Workspace& workspace, Shell& shell) : workspace_(workspace), shell_(shell) {}

  void draw(const Ui& ui, Area area);
  // Something was chosen from the instance list in the frame before.
  [[nodiscard]] bool has_opened() const { return has_opened_; }

 private:
  void draw_instances(const Ui& ui, Area area);

  Workspace& workspace_;
  Shell& shell_;
  Gallery gallery_;
  std::optional<std::int32_t> listed_beside_;  // While that list is open: the lineage on screen.
  bool has_opened_ = false;
};

}  // namespace hazroute::web
