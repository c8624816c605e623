// Packing: the chosen vehicle loaded item by item, with the reason for each position in words.
#pragma once

#include "drawing/legend.hpp"
#include "state/stage.hpp"
#include "views/floor_grid.hpp"
#include "views/floor_widget.hpp"
#include "views/loading_controls.hpp"
#include "views/pane.hpp"

namespace hazroute::web {

class PackingPane : public Pane {
 public:
  explicit PackingPane(Stage& stage) : stage_(stage), controls_(stage) {}

  [[nodiscard]] std::string_view name() const override { return "Packing"; }
  void draw_header(Ui& ui, Area area) override;
  void draw_body(Ui& ui, Area area) override;

  [[nodiscard]] FloorOptions& options() { return options_; }

 private:
  void draw_choices(const Ui& ui, Area& header);
  // These two return what the pointer is on.
  std::optional<LoadingWords> draw_floor(Ui& ui, Area area, const Route& route);
  std::optional<LoadingWords> draw_legend(const Ui& ui, drawing::LegendFrame frame, const Route& route);

  Stage& stage_;
  LoadingControls controls_;
  FloorWidget floor_;
  FloorGrid grid_;
  bool all_floors_ = false;
  FloorOptions options_{.fit_stray_items = true};
  std::int32_t subject_revision_ = -1;
};

}  // namespace hazroute::web
