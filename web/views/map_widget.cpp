#include "views/map_widget.hpp"

#include <algorithm>
#include <array>

#include "platform/icons.hpp"
#include "platform/widgets.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"
#include "worker/wire.hpp"

namespace hazroute::web {
namespace {

using drawing::Vec;

constexpr double least_zoom = 0.25;
constexpr double most_zoom = 2000;
constexpr std::int32_t most_listed_places = 300;

// Zoom in, zoom out and show all, from the bottom up.
Area button_area(const Theme& theme, drawing::Rect map, float buttons) {
  const float side = theme.control_height;
  return {{map.max.x - side, map.max.y - buttons * side}, {map.max.x, map.max.y}};
}

// All that the picture of one instance depends on. The binding names every field, so none can be forgotten.
Bytes key_of(const drawing::MapFrame& frame, const drawing::MapScene& scene,
             const drawing::Palette& palette) {
  const auto& [plan, previous, change, compared, merging, chosen_route, other_routes, hovered_route,
               hovered_place, marked, violations, label_other_routes, reserved, units] = scene;
  WireWriter key;
  const auto add = [&key](const auto&... part) { (key.write(part), ...); };
  for (const Plan* one : {plan, previous, compared}) {
    add(one != nullptr ? count_of(one->routes) : -1);
    if (one == nullptr) continue;
    for (const Route& route : one->routes) add(route.customers);
  }
  add(frame, palette, change, merging, chosen_route, other_routes, hovered_route, hovered_place,
      Tour(marked.begin(), marked.end()), label_other_routes, units);
  for (const drawing::Rect rect : reserved) add(rect);
  for (const Violation& violation : violations) add(violation.message);
  return key.take();
}

}  // namespace

void MapWidget::set_instance(const std::shared_ptr<const Instance>& instance, bool keep_view) {
  if (instance == instance_) return;
  keep_view = keep_view && instance_ && instance_->geometry == instance->geometry;
  instance_ = instance;
  picture_key_.clear();
  layout_ =
      drawing::lay_out_map(*instance, keep_view ? layout_.projection : drawing::projection_for(*instance));
  if (grabbed_ && grabbed_->place > depot_index(*instance)) grabbed_.reset();
  if (!keep_view || instance->geometry == Geometry::none) show_all();
}

void MapWidget::show_all() {
  fitted_layout_ = layout_;
  zoom_ = 1;
  centre_.reset();
}

void MapWidget::follow(const MapWidget& other) {
  zoom_ = other.zoom_;
  centre_ = other.centre_;
}

void MapWidget::fit(Area area) {
  frame_ = drawing::fit_map(fitted_layout_, to_rect(area));
  frame_.scale *= zoom_;
  frame_.centre = centre_.value_or(frame_.centre);
}

void MapWidget::zoom(Vec pivot, double factor) {
  const double next = std::clamp(zoom_ * factor, least_zoom, most_zoom);
  frame_ = drawing::zoomed(frame_, pivot, next / zoom_);
  zoom_ = next;
  centre_ = frame_.centre;
}

std::optional<PlaceDrag> MapWidget::drag_place(const Gestures& gestures, std::optional<CustomerIndex> under) {
  if (gestures.pressed && under) {
    grabbed_ = PlaceDrag{.place = *under, .started = true};
    grip_ = drawing::to_pixel(frame_, layout_.points[*under]) - gestures.pointer;
  }
  if (!grabbed_) return std::nullopt;
  if (!gestures.held) {
    PlaceDrag last = *grabbed_;
    grabbed_.reset();
    last.ended = true;
    // A click moves nothing.
    return last.started ? std::nullopt : std::optional(last);
  }
  if (!gestures.dragging) return std::nullopt;
  const Vec wanted = gestures.pointer + grip_;
  const Vec pixel{std::clamp(wanted.x, frame_.area.min.x, frame_.area.max.x),
                  std::clamp(wanted.y, frame_.area.min.y, frame_.area.max.y)};
  grabbed_->position = drawing::to_position(layout_.projection, drawing::from_pixel(frame_, pixel));
  const PlaceDrag drag = *grabbed_;
  grabbed_->started = false;
  return drag;
}

// By one of its stops, or else by one of its legs.
std::optional<std::int32_t> MapWidget::other_route_at(const Plan& plan, CustomerIndex dragged,
                                                      Vec pixel) const {
  const std::optional<CustomerIndex> place = drawing::place_at(layout_, frame_, pixel, pointer_reach());
  if (place == dragged) return std::nullopt;
  Plan others;
  for (const Route& route : plan.routes) {
    const auto has = [&route](std::optional<CustomerIndex> one) {
      return std::find(route.customers.begin(), route.customers.end(), one) != route.customers.end();
    };
    if (has(place)) return has(dragged) ? std::nullopt : std::optional(count_of(others.routes));
    others.routes.push_back({has(dragged) ? Tour() : route.customers});
  }
  return drawing::route_at(layout_, frame_, others, pixel, pointer_reach());
}

MapInput MapWidget::interact(Ui& /*ui*/, Area area, const Plan* plan, const MapOptions& options) {
  fit(area);
  zoom_buttons_ = options.zoom_buttons;
  const Gestures gestures = read_gestures(options.label, area, options.plain_wheel_zooms);
  MapInput input{.clicked = gestures.clicked};
  if (gestures.pointing && !gestures.dragging) {
    input.place = drawing::place_at(layout_, frame_, gestures.pointer, pointer_reach());
    if (!input.place && plan != nullptr) {
      input.route = drawing::route_at(layout_, frame_, *plan, gestures.pointer, pointer_reach() / 2);
    }
  }
  const bool drags_stops = options.drag_stops && plan != nullptr;
  const bool can_drag = drags_stops ? input.place != depot_index(*instance_) &&
                                          (!options.only_stop || input.place == options.only_stop)
                                    : options.drag_places && instance_->geometry != Geometry::none;
  if (drags_stops && grabbed_ && gestures.held)
    grabbed_->onto = other_route_at(*plan, grabbed_->place, gestures.pointer);
  input.drag = drag_place(gestures, can_drag ? input.place : std::nullopt);
  if (grabbed_) input.place = grabbed_->place;
  if (input.place || input.route) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);

  if (!grabbed_ && gestures.pan != Vec{}) {
    frame_ = drawing::panned(frame_, gestures.pan);
    centre_ = frame_.centre;
  }
  if (gestures.zoom != 1) zoom(gestures.pivot, gestures.zoom);
  if (gestures.reset) {
    show_all();
    fit(area);
  }
  if (gestures.pointing) {
    input.pointer = drawing::to_position(layout_.projection, drawing::from_pixel(frame_, gestures.pointer));
  }
  return input;
}

void MapWidget::draw(Ui& ui, drawing::MapScene scene) {
  const std::array<drawing::Rect, 1> buttons{to_rect(button_area(ui.theme, frame_.area, centre_ ? 3 : 2))};
  if (zoom_buttons_) scene.reserved = buttons;
  const drawing::Palette palette = palette_of(ui.theme);
  Bytes key = key_of(frame_, scene, palette);
  if (key != picture_key_) picture_ = drawing::draw_map(*instance_, layout_, frame_, scene, palette);
  picture_key_ = std::move(key);
  paint(picture_, to_area(frame_.area));
  list_places();
  if (zoom_buttons_) draw_zoom_buttons(ui);
}

void MapWidget::draw_zoom_buttons(Ui& ui) {
  const auto press = [&](float from_bottom, const char* icon, std::string_view label) {
    ImGui::SetCursorScreenPos(button_area(ui.theme, frame_.area, from_bottom).min);
    const bool clicked = icon_button(ui, icon, label);
    ui.moving = ui.moving || clicked;
    return clicked;
  };
  const auto off_the_map = [&](Point point) {
    return !contains(frame_.area, drawing::to_pixel(frame_, point));
  };
  const bool moved = centre_ || std::any_of(layout_.points.begin(), layout_.points.end(), off_the_map);
  const Area ground = button_area(ui.theme, frame_.area, moved ? 3 : 2);
  ImGui::GetWindowDrawList()->AddRectFilled(ground.min, ground.max, with_opacity(ui.theme.card, 0.85F),
                                            ui.theme.control_radius);
  if (moved && press(3, icon::crosshairs, "Show the whole map")) show_all();
  if (press(2, icon::plus, "Zoom in")) zoom(centre(frame_.area), zoom_per_click);
  if (press(1, icon::minus, "Zoom out")) zoom(centre(frame_.area), 1 / zoom_per_click);
}

ImVec2 MapWidget::pixel_of(CustomerIndex place) const {
  return to_screen(drawing::place_pixel(layout_, frame_, place));
}

void MapWidget::list_places() const {
  constexpr float side = 16;
  std::int32_t listed = 0;
  for (CustomerIndex place = depot_index(*instance_); place >= 0 && listed <= most_listed_places; --place) {
    const ImVec2 at = pixel_of(place);
    if (!contains(frame_.area, to_vec(at))) continue;
    const bool depot = place == depot_index(*instance_);
    add_widget({depot ? "Depot" : "Customer " + instance_->customers[place].id, at.x - side / 2,
                at.y - side / 2, side, side});
    ++listed;
  }
}

}  // namespace hazroute::web
