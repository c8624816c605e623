#include "views/floor_grid.hpp"

#include "drawing/floor_grid.hpp"
#include "views/canvas.hpp"
#include "views/vehicle_list.hpp"

namespace hazroute::web {

bool FloorGrid::draw(const Ui& ui, Area area, Stage& stage) {
  const ShownPlan& shown = stage.shown();
  bool clicked = false;
  for (std::int32_t vehicle = 0; const drawing::Rect cell : drawing::floor_cells(
                                     stage.instance(), count_of(shown.plan->routes), to_rect(area))) {
    vehicle_control(ui, to_area(cell), stage, vehicle++, "Floor");
    clicked = clicked || (ImGui::IsItemDeactivated() && ImGui::IsItemHovered());
  }
  const std::tuple key{stage.plan_revision(), to_rect(area), ui.theme.dark};
  if (std::exchange(picture_key_, key) != key) {
    picture_ = draw_floor_grid(stage.instance(), stage.cargo(), *shown.plan, shown.violations, to_rect(area),
                               palette_of(ui.theme));
  }
  paint(picture_, area);
  return clicked;
}

}  // namespace hazroute::web
