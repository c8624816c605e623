// A floor as the shelf packer leaves it at one step.
#include "drawing/floor.hpp"
#include "drawing/floor_items.hpp"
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

  area.cut_top(theme.space);  // The label of the open shelf line stands above the floor.
  const bool fails = floor.step > 0 && !floor.story.steps[floor.step - 1].placed;
  const Item* misfit = fails ? &item_of(instance, floor.story.steps[floor.step - 1].placement) : nullptr;
  Area aside;
  if (misfit != nullptr) {
    const double share = to_units(misfit->length) / to_units(misfit->length + instance.vehicle.length);
    aside = area.cut_right(area.width() * static_cast<float>(share) + theme.space);
  }
  const drawing::FloorFrame frame = drawing::fit_floor(instance, to_rect(area));
  // Without a route, the items carry no stop numbers, which would be taken for the signs of genes.
  const drawing::FloorScene scene{.vehicle = floor.vehicle,
                                  .story = &floor.story,
                                  .step = floor.step,
                                  .explain_last = fails,
                                  .lit = {context.hovered}};
  paint(drawing::draw_floor(instance, frame, scene, palette), whole);
  if (misfit == nullptr) return;

  const drawing::Rect size = drawing::to_rect(frame, {{}, {}, misfit->width, misfit->length});
  const drawing::Rect place = drawing::around({aside.centre().x, centre(frame.floor).y}, size.max - size.min);
  drawing::Shapes shapes;
  drawing::add_item(
      shapes, instance, *misfit, place,
      {.name = instance.customers[floor.story.steps[floor.step - 1].placement.customer].id, .lit = true},
      palette);
  paint(shapes, whole);
}

}  // namespace hazroute::web::inside
