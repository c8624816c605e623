#include "views/vehicle_list.hpp"

#include <algorithm>
#include <cmath>

#include "drawing/floor_frame.hpp"
#include "drawing/marks.hpp"
#include "drawing/plan_words.hpp"
#include "model/fleet.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// In steps of the grid.
constexpr float badge_column = 4;
constexpr float gauge_column = 6.5F;
constexpr float row_height = 3.5F;

void draw_gauge(const Theme& theme, Area area, double share, ImU32 colour, const std::string& figure = "") {
  const bool over = share > 1 + 1e-9;
  draw_text({area.min.x, area.centre().y - theme.space * 0.4F},
            figure.empty() ? drawing::percent_words(share) : figure, over ? Font::small_strong : Font::small,
            over ? theme.conflict : theme.ink, anchor::left);
  const float top = area.centre().y + theme.space * 0.75F;
  const Area track{{area.min.x, top}, {area.max.x - theme.space, top + theme.line * 1.5F}};
  const float filled = track.width() * static_cast<float>(std::min(share, 1.0));
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(track.min, track.max, with_opacity(theme.ink, 0.1F), theme.line);
  list.AddRectFilled(track.min, {track.min.x + filled, track.max.y}, over ? theme.conflict : colour,
                     theme.line);
}

// Against the 1,000 points of ADR 1.1.3.6. A question mark says that some items could not be counted.
void draw_points(const Theme& theme, Area area, const PointCount& count, ImU32 colour) {
  const double points = std::ceil(static_cast<double>(count.points.raw()) / thousandths);
  if (count.never_exempt > 0) return draw_gauge(theme, area, 2, colour, "cat. 0");
  draw_gauge(theme, area, points / adr_points_limit, colour,
             drawing::number_words(points, 0) + (count.uncounted > 0 ? "+?" : ""));
}

void draw_row(const Ui& ui, Area row, Stage& stage, std::int32_t vehicle, bool with_points) {
  const Theme& theme = ui.theme;
  const Instance& instance = stage.instance();
  const Route& route = stage.shown().plan->routes[vehicle];
  const ImU32 colour = theme.routes[vehicle % theme.routes.size()];
  vehicle_control(ui, row, stage, vehicle, "Vehicle");
  draw_vehicle_badge(theme, row.cut_left(theme.space * badge_column).centre(), vehicle);
  const double capacity = to_units(vehicle_of(instance, route).capacity);
  draw_gauge(theme, row.cut_left(theme.space * gauge_column),
             capacity > 0 ? to_units(drawing::route_load(instance, route)) / capacity : 0, colour);
  if (drawing::has_floor(instance)) {
    draw_gauge(theme, row.cut_left(theme.space * gauge_column), drawing::floor_share(instance, route),
               colour);
  }
  if (with_points)
    draw_points(theme, row.cut_left(theme.space * gauge_column), points_of(instance, route.customers),
                colour);
}

}  // namespace

Area draw_vehicle_badge(const Theme& theme, ImVec2 middle, std::int32_t vehicle) {
  const drawing::Colour colour = route_colour(palette_of(theme), vehicle);
  const drawing::Text number{.at = to_vec(middle),
                             .text = std::to_string(vehicle + 1),
                             .colour = text_colour_on(colour),
                             .strong = true};
  const drawing::Rect ground = around(number.at, badge_size(number));
  drawing::Shapes shapes;
  add_badge(shapes, number, colour);
  paint(shapes, to_area(grown(ground, 1)));
  return to_area(ground);
}

bool is_faulty(const Stage& stage, std::int32_t vehicle) {
  const std::vector<Violation>& violations = stage.shown().violations;
  return std::any_of(violations.begin(), violations.end(),
                     [vehicle](const Violation& violation) { return violation.route == vehicle; });
}

void vehicle_control(const Ui& ui, Area area, Stage& stage, std::int32_t vehicle, std::string_view noun) {
  const Theme& theme = ui.theme;
  const std::string number = " " + std::to_string(vehicle + 1);
  if (hit_area(std::string(noun) + number, area)) stage.select({.route = vehicle});
  if (ImGui::IsItemHovered()) {
    stage.hover({.route = vehicle});
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    tooltip(ui, "Vehicle" + number,
            drawing::route_words(stage.instance(), stage.shown().plan->routes[vehicle], stage.units()));
  }
  const Focus& hovered = stage.hovered();
  const bool lit =
      hovered.route == vehicle || (hovered.customer && stage.route_of(*hovered.customer) == vehicle);
  const bool chosen = stage.vehicle() == vehicle;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (chosen || lit) {
    list.AddRectFilled(
        area.min, area.max,
        chosen ? with_opacity(theme.accent, lit ? 0.14F : 0.08F) : with_opacity(theme.ink, 0.06F),
        theme.control_radius);
  }
  if (is_faulty(stage, vehicle)) list.AddRect(area.min, area.max, theme.conflict, theme.control_radius);
}

float VehicleList::width_for(const Theme& theme, const Instance& instance) {
  const float gauges = (drawing::has_floor(instance) ? 2.0F : 1.0F) + (counts_points(instance) ? 1.0F : 0.0F);
  return theme.space * (badge_column + gauge_column * gauges + 0.5F);
}

void VehicleList::draw(const Ui& ui, Area area, Stage& stage) {
  const Theme& theme = ui.theme;
  if (stage.route() == nullptr) return;
  Area heads = area.cut_top(theme.space * 2.5F);
  heads.cut_left(theme.space * badge_column);
  draw_text(heads.cut_left(theme.space * gauge_column).min, "Weight", Font::small, theme.muted);
  if (drawing::has_floor(stage.instance())) {
    draw_text(heads.cut_left(theme.space * gauge_column).min, "Floor", Font::small, theme.muted);
  }
  const bool with_points = counts_points(stage.instance());
  if (with_points) draw_text(heads.min, "Points", Font::small, theme.muted);

  const float height = theme.space * row_height;
  const std::int32_t count = count_of(stage.shown().plan->routes);
  ImGui::PushStyleVar(ImGuiStyleVar_ScrollbarSize, theme.space);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  {
    const Region region("vehicles", area, true);
    if (std::exchange(scrolled_to_, stage.vehicle()) != stage.vehicle()) {
      const float top = height * static_cast<float>(stage.vehicle());
      ImGui::SetScrollY(std::min(top, std::max(ImGui::GetScrollY(), top + height - area.height())));
    }
    ImGuiListClipper clipper;
    clipper.Begin(count, height);
    while (clipper.Step()) {
      for (std::int32_t vehicle = clipper.DisplayStart; vehicle < clipper.DisplayEnd; ++vehicle) {
        draw_row(ui, remaining_area().cut_top(height), stage, vehicle, with_points);
      }
    }
  }
  ImGui::PopStyleVar(2);
}

}  // namespace hazroute::web
