// Looking inside one member of the run on screen, and "Run until".
#pragma once

#include "features/inside/state/inspection.hpp"
#include "features/inside/state/run_until.hpp"
#include "features/inside/view/slide_view.hpp"
#include "views/feature.hpp"

namespace hazroute::web::inside {

class Inside final : public Feature {
 public:
  using Feature::Feature;

  // The screen follows it: it opens and closes with the inspection.
  [[nodiscard]] Inspection& inspection() { return inspection_; }

  void update() override;
  void list_commands(Commands& commands) override;

 private:
  void list_run_until(Commands& commands);
  void follow_run_until();
  void draw(Ui& ui, Area area);
  void draw_narrow_strip(const Ui& ui, Area row);
  [[nodiscard]] std::string_view title() const;

  Inspection inspection_{workspace.pool(), workspace.player()};
  RunUntil run_until_{workspace.player()};
  SlideView slide_view_;
  bool focus_play_ = false;      // So that Space plays the steps, and does not press Back.
  std::string_view open_title_;  // Empty while the screen is closed.
};

}  // namespace hazroute::web::inside
