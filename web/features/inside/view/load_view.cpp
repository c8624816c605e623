// A floor as the shelf packer leaves it at one step.
#include "drawing/floor.hpp"
#include "drawing/floor_story.hpp"
#include "features/inside/view/figure_views.hpp"
#include "platform/widgets.hpp"
#include "views/canvas.hpp"
#include "views/text.hpp"

namespace hazroute::web::inside {

void draw_load(const Ui& ui, const FigureContext& context, Area area, const FloorPicture& floor) {
  const Theme& theme = ui.theme;
  const Instance& instance = context.say.instance();
  const drawing::Palette palette = palette_of(theme);
  const Area whole = area;
  add_widget({floor.caption, area.min.x, area.min.y, area.width(), area.height()});
  draw_text(area.cut_top(theme.space * 2.5F).min, floor.caption, Font::small_strong, theme.ink);

  const bool fails = floor.step > 0 && !floor.story.steps[floor.step - 1].placed;
  const Placement* misfit = fails ? left_out(floor.story) : nullptr;
  const Area aside = area.cut_right(fails ? drawing::room_for_left_out(instance, *misfit, area.width()) : 0);
  const drawing::FloorFrame frame = drawing::fit_floor(instance, to_rect(area));
  // Without a route, the items carry no stop numbers, which would be taken for the signs of genes.
  const drawing::FloorScene scene{.vehicle = floor.vehicle,
                                  .story = &floor.story,
                                  .step = floor.step,
                                  .explain_last = fails,
                                  .lit = {context.hovered}};
  paint(drawing::draw_floor(instance, frame, scene, palette), whole);
  if (fails) paint(drawing::draw_left_out(instance, frame, *misfit, to_rect(aside), palette), whole);
}

}  // namespace hazroute::web::inside
