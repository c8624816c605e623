// Tours and routes as rows of genes, which move from one slide to the next.
#pragma once

#include <map>

#include "features/inside/view/figure_context.hpp"

namespace hazroute::web::inside {

// A gene too small for its sign is a coloured mark; the pointer still names it.
void draw_gene(const Ui& ui, FigureContext& context, Area cell, const Gene& gene);

class GeneView {
 public:
  // Before the first frame of each slide.
  void next_slide();
  void draw(const Ui& ui, FigureContext& context, Area area, const GeneFigure& wanted);

 private:
  std::map<CustomerIndex, ImVec2> places_;
  std::map<CustomerIndex, ImVec2> earlier_places_;
};

}  // namespace hazroute::web::inside
