// The map of a slide. Customers carry the signs of their genes, and legs fade from one slide to the next.
#pragma once

#include "features/inside/view/figure_context.hpp"
#include "views/map_widget.hpp"

namespace hazroute::web::inside {

class SlideMap {
 public:
  void next_slide(const MapPicture& picture);
  void draw(Ui& ui, FigureContext& context, Area area, const MapPicture& picture, bool plain_wheel_zooms);

 private:
  void draw_signs(const FigureContext& context, Area area, const MapPicture& picture) const;

  MapWidget map_;
  Plan plan_;
  Plan previous_;
  Plan compared_;
};

}  // namespace hazroute::web::inside
