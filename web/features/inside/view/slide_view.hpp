// One step of a walkthrough: the pseudocode with its line lit, the figure, the map and the sentence.
#pragma once

#include <utility>

#include "features/inside/state/walkthrough.hpp"
#include "features/inside/view/gene_view.hpp"
#include "features/inside/view/slide_map.hpp"

namespace hazroute::web::inside {

class SlideView {
 public:
  // `revision` tells one walkthrough from another.
  void draw(Ui& ui, Area area, const Walkthrough& walkthrough, std::int32_t revision, bool plain_wheel_zooms);
  // On a narrow screen: the buttons that choose the figure, the pseudocode or the map, off the right of
  // `row`.
  void draw_tabs(const Ui& ui, Area& row);

 private:
  struct Cards {
    std::optional<Area> figure;
    std::optional<Area> code;
    std::optional<Area> map;
  };

  Cards arrange(const Ui& ui, Area area);
  void keep_up_with(Ui& ui, const Walkthrough& walkthrough, std::int32_t revision);
  void draw_figure(const Ui& ui, FigureContext& context, Area card, const Slide& slide);

  GeneView genes_;
  SlideMap map_;
  std::pair<std::int32_t, std::int32_t> shown_{-1, 0};  // Revision and step.
  float progress_ = 1;
  std::optional<CustomerIndex> hovered_;
  std::int32_t tab_ = 0;  // Figure, pseudocode or map, where there is no room for all.
};

}  // namespace hazroute::web::inside
