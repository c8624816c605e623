// The figures that keep nothing from one frame to the next.
#pragma once

#include "features/inside/view/figure_context.hpp"

namespace hazroute::web::inside {

void draw_bars(const Ui& ui, Area area, const BarFigure& figure);
void draw_split(const Ui& ui, FigureContext& context, Area area, const SplitFigure& figure);
void draw_classes(const Ui& ui, const Wording& say, Area area, const ClassFigure& figure);
// The item that finds no place stands beside the floor.
void draw_load(const Ui& ui, const FigureContext& context, Area area, const FloorPicture& floor);

}  // namespace hazroute::web::inside
