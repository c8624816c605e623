#include "features/inside/view/slide_map.hpp"

#include <algorithm>
#include <utility>

#include "platform/mirror.hpp"
#include "routing/giant_tour.hpp"
#include "views/text.hpp"

namespace hazroute::web::inside {

void SlideMap::next_slide(const MapPicture& picture) {
  previous_ = std::exchange(plan_, plan_of(picture.routes));
  compared_ = plan_of(picture.compared);
}

void SlideMap::draw(Ui& ui, FigureContext& context, Area area, const MapPicture& picture,
                    bool plain_wheel_zooms) {
  const Theme& theme = ui.theme;
  const bool shows_arc = !context.hovered_route.empty();
  draw_text(area.cut_top(theme.space * 2.5F).min,
            elided(shows_arc ? "The route of this arc" : picture.caption, Font::small_strong, area.width()),
            Font::small_strong, theme.ink);
  map_.set_instance(context.say.shared_instance());
  const MapInput input = map_.interact(ui, area, &plan_, {.plain_wheel_zooms = plain_wheel_zooms});
  if (input.place && *input.place != depot_index(context.say.instance())) {
    context.next_hovered = input.place;
    show_tooltip(ui, "Customer " + context.say.name(*input.place));
  }

  const Plan arc = plan_of({context.hovered_route});
  drawing::MapScene scene{.plan = shows_arc ? &arc : &plan_,
                          .previous = shows_arc ? nullptr : &previous_,
                          .change = context.change,
                          .compared = compared_.routes.empty() ? nullptr : &compared_,
                          .hovered_route = shows_arc ? std::nullopt : picture.strong,
                          .hovered_place = context.hovered,
                          .marked = picture.marked,
                          .label_other_routes = false,
                          .units = context.say.units()};
  map_.draw(ui, scene);
  draw_signs(context, area, picture);
}

// All of them while there is room on the part of the map that is in view; else only the marked ones.
void SlideMap::draw_signs(const FigureContext& context, Area area, const MapPicture& picture) const {
  const Theme& theme = context.theme;
  const std::int32_t customers = depot_index(context.say.instance());
  const float radius = theme.space + theme.hairline;
  Tour shown;
  for (CustomerIndex customer = 0; customer < customers; ++customer) {
    const ImVec2 at = map_.pixel_of(customer);
    if (at.x > area.min.x && at.x < area.max.x && at.y > area.min.y && at.y < area.max.y)
      shown.push_back(customer);
  }
  const auto is_unmarked = [&](CustomerIndex customer) {
    return std::find(picture.marked.begin(), picture.marked.end(), customer) == picture.marked.end();
  };
  const auto crowded = [&] {
    return static_cast<float>(shown.size()) * radius * radius * 32 > area.width() * area.height();
  };
  if (crowded()) std::erase_if(shown, is_unmarked);
  if (crowded()) return;
  std::stable_partition(shown.begin(), shown.end(), is_unmarked);

  const Unspoken unspoken;
  std::vector<ImU32> colours(customers, theme.faint);
  for (std::int32_t route = 0; route < count_of(picture.routes); ++route) {
    for (const CustomerIndex customer : picture.routes[route]) colours[customer] = route_colour(theme, route);
  }
  ImDrawList& list = *ImGui::GetWindowDrawList();
  for (const CustomerIndex customer : shown) {
    const ImVec2 at = map_.pixel_of(customer);
    list.AddCircleFilled(at, radius, theme.card);
    list.AddCircle(at, radius, colours[customer], 0, theme.hairline * 1.5F);
    draw_text(at, context.say.sign(customer), Font::tiny, theme.ink, anchor::centre);
  }
}

}  // namespace hazroute::web::inside
