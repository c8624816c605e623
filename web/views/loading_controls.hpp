// Under the floor: what the loading does, in words; its buttons; and a thumbnail of every vehicle.
#pragma once

#include <optional>

#include "state/stage.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// Null without a route, and for a load that breaks a rule, which has no story.
Loading* loading_of(Stage& stage);

struct LoadingWords {
  std::string subject{};
  std::string reason{};
  bool conflict = false;
};

class LoadingControls {
 public:
  explicit LoadingControls(Stage& stage) : stage_(stage) {}

  // The step under way, else the last that is done. None for an empty floor or a finished load.
  [[nodiscard]] std::optional<std::int32_t> explained_step() const;

  // These are for a stage with a route. `pointed` is said in place of the loading.
  void draw_words(const Ui& ui, Area area, const std::optional<LoadingWords>& pointed) const;
  void draw_row(const Ui& ui, Area row);

 private:
  static void draw_buttons(const Ui& ui, Area& row, Loading& loading);

  Stage& stage_;
};

}  // namespace hazroute::web
