#include "drawing/plan_pictures.hpp"

#include "drawing/floor.hpp"
#include "drawing/legend.hpp"
#include "drawing/map.hpp"
#include "drawing/marks.hpp"
#include "drawing/plan_words.hpp"
#include "drawing/text_fit.hpp"
#include "hazards/notes.hpp"
#include "model/fleet.hpp"

namespace hazroute::drawing {
namespace {

constexpr float page_width = 1000;
constexpr float margin = 24;
constexpr float heading_height = 76;
constexpr float line_height = 20;
constexpr std::int32_t most_listed_violations = 12;

Picture headed(const std::string& title, const std::string& figures, const Palette& palette) {
  constexpr float room = page_width - 2 * margin;
  return {{page_width, heading_height},
          palette.paper,
          title + ": " + figures,
          {Text{{margin, 30}, fitted(title, 18, room), palette.ink, 18, Align::left, true},
           Text{{margin, 54}, fitted(figures, 15, room), palette.muted, 15, Align::left}}};
}

// Takes a strip of this height at the picture's foot.
Rect extend(Picture& picture, float by) {
  picture.size.y += by;
  return {{margin, picture.size.y - by}, {page_width - margin, picture.size.y}};
}

void add_lines(Picture& picture, const std::string& words, Colour colour) {
  for (std::string& line : wrapped(words, 12, page_width - 2 * margin)) {
    picture.shapes.push_back(
        Text{{margin, centre(extend(picture, line_height)).y}, std::move(line), colour, 12, Align::left});
  }
}

// Those of one vehicle, or all.
void list_violations(Picture& picture, const CheckedPlan& checked, std::optional<std::int32_t> vehicle,
                     const Palette& palette) {
  std::int32_t count = 0;
  for (const Violation& violation : checked.violations) {
    if (vehicle && violation.route != vehicle) continue;
    if (++count <= most_listed_violations) add_lines(picture, violation.message, palette.conflict);
  }
  if (count > most_listed_violations) {
    add_lines(picture, "and " + std::to_string(count - most_listed_violations) + " more", palette.conflict);
  }
}

void list_vehicles(Picture& picture, const CheckedPlan& checked, const Palette& palette) {
  const std::int32_t columns = counts_points(checked.instance) || has_times(checked.instance) ? 1 : 2;
  Rect row;
  for (std::int32_t vehicle = 0; vehicle < count_of(checked.plan.routes); ++vehicle) {
    if (vehicle % columns == 0) row = extend(picture, line_height + 4);
    const float column = width(row) / static_cast<float>(columns);
    const Vec at{row.min.x + column * static_cast<float>(vehicle % columns), centre(row).y};
    const Colour colour = route_colour(palette, vehicle);
    add_badge(picture.shapes,
              {at + Vec{14, 0}, std::to_string(vehicle + 1), text_colour_on(colour), 12, Align::centre, true},
              colour);
    picture.shapes.push_back(Text{
        at + Vec{36, 0},
        fitted(route_words(checked.instance, checked.plan.routes[vehicle], checked.units), 12, column - 40),
        palette.ink, 12, Align::left});
  }
}

}  // namespace

CheckedPlan::CheckedPlan(const Instance& of_instance, const Plan& any_plan)
    : instance(of_instance),
      plan(any_plan),
      cargo(instance),
      units(units_of(instance)),
      violations(check_plan(instance, plan)) {}

std::string plan_figures(const CheckedPlan& checked) {
  double cost = 0;
  for (const Route& route : checked.plan.routes)
    cost += route_cost(checked.instance, {known_stops(checked.instance, route), {}, route.type});
  return cost_words(cost, checked.units) + " · " + count_words(count_of(checked.plan.routes), "vehicle") +
         " · " +
         (checked.violations.empty() ? "plan checked"
                                     : count_words(count_of(checked.violations), "violation"));
}

Picture map_picture(const CheckedPlan& checked, const Palette& palette) {
  const Instance& instance = checked.instance;
  Picture picture = headed(instance.name.empty() ? "Routes" : instance.name, plan_figures(checked), palette);
  const MapLayout layout = lay_out_map(instance);
  const MapScene scene{.plan = &checked.plan, .violations = checked.violations, .units = checked.units};
  append(picture.shapes, draw_map(instance, layout, fit_map(layout, extend(picture, 680)), scene, palette));
  extend(picture, margin / 2);
  list_vehicles(picture, checked, palette);
  list_violations(picture, checked, std::nullopt, palette);
  extend(picture, margin);
  return picture;
}

Picture floor_picture(const CheckedPlan& checked, std::int32_t vehicle, const Palette& palette) {
  const Instance& instance = checked.instance;
  const Route& route = checked.plan.routes[vehicle];
  const std::string name =
      "Vehicle " + std::to_string(vehicle + 1) + " of " + std::to_string(checked.plan.routes.size());
  Picture picture =
      headed(instance.name.empty() ? name : name + " · " + instance.name,
             route_words(checked.instance, checked.plan.routes[vehicle], checked.units), palette);
  const Rect legend_room{{page_width - margin - 260, heading_height},
                         {page_width - margin, heading_height + 240}};
  const LegendFrame legend = fit_legend(instance, &route, legend_room);
  const float right = legend.classes.empty() ? legend_room.max.x : legend.area.min.x - margin / 2;
  Rect area = extend(picture, std::clamp(floor_height_for(instance, right - margin, &route), 240.0F, 640.0F));
  area.max.x = right;
  const FloorScene scene{
      .route = &route, .vehicle = vehicle, .violations = checked.violations, .most_gaps = 6};
  append(picture.shapes,
         draw_loaded_floor(instance, checked.cargo, fit_floor(instance, area, &route), scene, palette));
  append(picture.shapes, draw_legend(instance, checked.cargo.conflicts(), legend, std::nullopt, palette));
  std::string stops;
  for (const CustomerIndex customer : route.customers) {
    if (!is_known(instance, customer)) continue;
    stops += (stops.empty() ? "Stops: " : " · ") + stop_number(route, customer) + " " +
             instance.customers[customer].id;
  }
  extend(picture, margin / 2);
  add_lines(picture, stops, palette.ink);
  for (const std::string& note : rules_notes(instance, route.customers))
    add_lines(picture, note, palette.muted);
  list_violations(picture, checked, vehicle, palette);
  extend(picture, margin);
  return picture;
}

Picture floors_picture(const CheckedPlan& checked, const Palette& palette) {
  Picture picture{{page_width, 0}, palette.paper, "The floor of each vehicle"};
  for (std::int32_t vehicle = 0; vehicle < count_of(checked.plan.routes); ++vehicle) {
    stack(picture, floor_picture(checked, vehicle, palette));
  }
  return picture;
}

}  // namespace hazroute::drawing
