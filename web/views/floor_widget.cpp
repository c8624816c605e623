#include "views/floor_widget.hpp"

#include <algorithm>

#include "drawing/words.hpp"
#include "platform/widgets.hpp"
#include "views/canvas.hpp"

namespace hazroute::web {
namespace {

using drawing::Vec;

constexpr double most_floor_zoom = 40;
constexpr std::int32_t most_listed_items = 100;

void list_items(const Instance& instance, const drawing::FloorFrame& frame, const Layout& placements,
                std::int32_t standing) {
  for (std::int32_t i = 0; i < std::min({standing, count_of(placements), most_listed_items}); ++i) {
    const Placement& placement = placements[i];
    if (!drawing::is_known(instance, placement)) continue;
    const drawing::Rect rect = intersection(drawing::to_rect(frame, box_of(instance, placement)), frame.area);
    if (is_empty(rect)) continue;
    const std::string number = std::to_string(placement.item + 1);
    const std::string& customer = instance.customers[placement.customer].id;
    add_widget({("Item " + number).append(" of ").append(customer), rect.min.x, rect.min.y, width(rect),
                height(rect), ("item-" + number).append("-of-").append(customer)});
  }
}

}  // namespace

void FloorWidget::show_all() {
  zoom_ = 1;
  shift_ = {};
}

void FloorWidget::move_view(const drawing::FloorFrame& fitted, const Gestures& gestures) {
  if (gestures.reset) show_all();
  const Vec middle = centre(fitted.floor);
  const double next = std::clamp(zoom_ * gestures.zoom, 1.0, most_floor_zoom);
  if (next != zoom_)
    shift_ = between(gestures.pivot, middle + shift_, static_cast<float>(next / zoom_)) - middle;
  zoom_ = next;
  if (!grabbed_) shift_ = shift_ + gestures.pan;
  // No edge of the floor comes further in than where it lies when fitted.
  const Vec most = (fitted.floor.max - middle) * static_cast<float>(zoom_ - 1);
  shift_ = {std::clamp(shift_.x, -most.x, most.x), std::clamp(shift_.y, -most.y, most.y)};
  frame_ = drawing::panned(drawing::zoomed(fitted, middle, zoom_), shift_);
}

std::optional<ItemDrag> FloorWidget::drag_item(const Gestures& gestures) {
  if (!grabbed_) return std::nullopt;
  if (!gestures.held) {
    ItemDrag last = *grabbed_;
    grabbed_.reset();
    last.ended = true;
    // A click moves nothing.
    return last.started ? std::nullopt : std::optional(last);
  }
  if (!gestures.dragging) return std::nullopt;
  grabbed_->corner = drawing::from_pixel(frame_, gestures.pointer + grip_);
  const ItemDrag drag = *grabbed_;
  grabbed_->started = false;
  return drag;
}

FloorInput FloorWidget::interact(Area area, const Instance& instance, const Route& route,
                                 const FloorOptions& options) {
  const Gestures gestures = read_gestures(options.label, area, options.plain_wheel_zooms);
  const Route unloaded{.type = route.type};
  move_view(drawing::fit_floor(instance, to_rect(area), options.fit_stray_items ? &route : &unloaded),
            gestures);
  const std::int32_t standing = options.standing.value_or(count_of(route.placements));
  list_items(instance, frame_, route.placements, standing);

  FloorInput input{.clicked = gestures.clicked};
  if (gestures.pointing) input.pointer = drawing::from_pixel(frame_, gestures.pointer);
  if (gestures.pointing && !gestures.dragging) {
    input.placement = drawing::placement_at(instance, frame_, route.placements, standing, gestures.pointer);
  }
  if (options.drag_items && gestures.pressed && input.placement) {
    const Placement& placement = route.placements[*input.placement];
    grabbed_ = ItemDrag{.placement = *input.placement, .started = true};
    grip_ = drawing::to_pixel(frame_, {placement.x, placement.y}) - gestures.pointer;
  }
  if (grabbed_ && grabbed_->placement >= count_of(route.placements)) grabbed_.reset();
  input.drag = drag_item(gestures);
  if (grabbed_) input.placement = grabbed_->placement;
  if (input.placement) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  return input;
}

void FloorWidget::draw(const Ui& ui, const Instance& instance, const drawing::FloorScene& scene) const {
  paint(drawing::draw_floor(instance, frame_, scene, palette_of(ui.theme)), to_area(frame_.area));
}

}  // namespace hazroute::web
