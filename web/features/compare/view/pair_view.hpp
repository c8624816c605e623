// The tab "Two runs": their maps, what differs between them, and their curves.
#pragma once

#include <array>

#include "features/compare/view/compare_views.hpp"
#include "views/map_widget.hpp"

namespace hazroute::web {

class PairView {
 public:
  // `propose_study` is called after the frame.
  PairView(Comparison& comparison, Shell& shell, std::function<void()> propose_study)
      : comparison_(comparison), shell_(shell), propose_study_(std::move(propose_study)) {}

  void draw(Ui& ui, Area area);
  [[nodiscard]] Charts charts();

 private:
  void draw_without_runs(const Ui& ui);
  void draw_side(Ui& ui, Area area, std::int32_t side);
  void draw_side_header(const Ui& ui, Area row, std::int32_t side);
  void draw_run_menu(const Ui& ui, std::int32_t side);
  void draw_differences(const Ui& ui);

  Comparison& comparison_;
  Shell& shell_;
  std::function<void()> propose_study_;
  std::array<MapWidget, 2> maps_;
  std::array<std::optional<CustomerIndex>, 2> hovered_;
};

}  // namespace hazroute::web
