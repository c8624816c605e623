#include "features/play/view/load_board.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "drawing/floor_items.hpp"
#include "drawing/loading_words.hpp"
#include "features/play/state/snapping.hpp"
#include "platform/icons.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// In pixels: enough for a sign such as "5.1".
constexpr float badge_radius = 12;

Route route_at(const Plan& plan, std::int32_t index) {
  return index < count_of(plan.routes) ? plan.routes[index] : Route{};
}

Layout all_items(const Instance& instance) {
  Layout items;
  for (CustomerIndex customer = 0; customer < count_of(instance.customers); ++customer) {
    for (std::int32_t item = 0; item < count_of(instance.customers[customer].items); ++item)
      items.push_back({customer, item});
  }
  return items;
}

bool can_turn(const Instance& instance, const Placement& item) {
  return instance.rotation && item_of(instance, item).rotatable;
}

// Turned only if it fits no other way.
Placement unloaded(const Instance& instance, Placement item) {
  const Item& size = item_of(instance, item);
  item.rotated = can_turn(instance, item) && (size.width > instance.vehicles.front().width ||
                                              size.length > instance.vehicles.front().length);
  return item;
}

std::string name_of(const Instance& instance, const Placement& item) {
  return "item " + std::to_string(item.item + 1) + " of " + instance.customers[item.customer].id;
}

// To scale. A box that is too small to show its classes wears them as badges, at its lower right corner.
drawing::Shapes tray_shapes(const Instance& instance, const Item& item, drawing::Rect box,
                            const drawing::ItemLook& look, Area cell, const drawing::Palette& palette) {
  drawing::Shapes shapes;
  const auto classes = static_cast<float>(item.classes.size());
  const float needed = 2 * drawing::full_diamond + 6;
  if (item.classes.empty() || (std::min(width(box), height(box)) >= needed &&
                               std::max(width(box), height(box)) >= needed * classes)) {
    drawing::add_item(shapes, instance, item, box, look, palette);
    return shapes;
  }
  drawing::ItemLook tinted = look;
  tinted.tint = class_colour(instance, item.classes.front(), palette);
  drawing::add_item(shapes, instance, {item.width, item.length}, box, tinted, palette);
  const float radius = std::min(badge_radius, cell.width() / classes / 2);
  drawing::Vec middle{
      std::min(box.max.x + radius * (classes - 1), cell.max.x - radius) - 2 * radius * (classes - 1),
      std::min(box.max.y, cell.max.y - radius)};
  for (const ClassIndex hazard_class : item.classes) {
    drawing::add_class_diamond(shapes, instance, hazard_class, middle, radius, palette, look.opacity);
    middle.x += 2 * radius;
  }
  return shapes;
}

}  // namespace

void LoadBoard::draw(Ui& ui, Area area, const BoardView& view) {
  const Theme& theme = ui.theme;
  HandPlan& hand = view.hand;
  const bool many = hand.challenge().game == Game::floors;
  const std::int32_t floors = count_of(view.plan.routes);
  Area row = area.cut_top(theme.control_height + theme.space / 2);
  if (view.own) {
    if (many) hand.choose(route_stepper(ui, row, "Floor", hand.current(), floors, true));
    draw_history_buttons(ui, row, hand);
    draw_item_buttons(ui, many && row.width() < theme.space * 28 ? area.cut_top(row.height()) : row, hand);
  } else {
    rival_floor_ = std::clamp(rival_floor_, 0, std::max(floors - 1, 0));
    if (many) rival_floor_ = route_stepper(ui, row, "Floor", rival_floor_, floors, false);
  }
  const float tray_height =
      std::max(area.height() * 0.3F, theme.space * (area.height() > theme.space * 28 ? 11 : 8));
  const Area tray = area.cut_bottom(view.own ? std::round(tray_height) : 0);
  const std::int32_t shown = view.own ? hand.current() : rival_floor_;
  handle_floor(ui, area, view, route_at(view.plan, shown));
  if (view.own) draw_tray(ui, tray, hand);

  // After the moves, so that the item keeps up with the pointer.
  const std::int32_t vehicle = view.own ? hand.current() : shown;
  Route route = route_at(view.plan, vehicle);
  if (many) route.customers.clear();  // Packing alone has no stops to number.
  drawing::FloorScene scene{.route = &route, .vehicle = vehicle, .violations = view.judgement.violations};
  if (held_) {
    scene.lit = {held_->customer, held_->item};
    scene.zones_for = held_;
  }
  floor_.draw(ui, hand.instance(), scene);
}

void LoadBoard::draw_item_buttons(const Ui& ui, Area row, HandPlan& hand) {
  const Instance& instance = hand.instance();
  const auto found = held_ ? hand.find(*held_) : std::nullopt;
  const bool here = found && found->first == hand.current();
  Placement item = found ? found->second : Placement{};
  const auto press = [&](const char* icon, std::string_view label, bool enabled = true) {
    take_place(ui, row, ui.theme.control_height);
    return icon_button(ui, icon, label, {.enabled = here && enabled});
  };
  const auto push = [&](const char* icon, std::string_view label, Towards towards) {
    if (press(icon, label))
      hand.put(pushed(instance, route_at(hand.plan(), hand.current()).placements, item, towards));
  };
  push(icon::arrow_left, "Push to the front", Towards::front);
  push(icon::arrow_up, "Push up", Towards::right_wall);
  push(icon::arrow_down, "Push down", Towards::left_wall);
  push(icon::arrow_right, "Push to the door", Towards::door);
  if (instance.rotation && press(icon::repeat, "Turn", here && can_turn(instance, item))) {
    item.rotated = !item.rotated;
    hand.put(kept_on_floor(instance, item));
  }
  if (press(icon::sign_out, "Unload")) hand.unload(item);
}

void LoadBoard::drop(HandPlan& hand, const Placement& item, bool continues) const {
  const Length reach(std::llround(pointer_reach() / floor_.frame().scale * thousandths));
  hand.put(snapped(hand.instance(), route_at(hand.plan(), hand.current()).placements, item, reach),
           continues);
}

void LoadBoard::handle_floor(const Ui& ui, Area area, const BoardView& view, const Route& route) {
  const Instance& instance = view.hand.instance();
  const FloorInput input = floor_.interact(area, instance, route, {.drag_items = view.own});
  if (input.drag) {
    Placement item = route.placements[input.drag->placement];
    held_ = item;
    item.x = input.drag->corner.x;
    item.y = input.drag->corner.y;
    if (input.drag->ended && ImGui::GetIO().MousePos.y > area.max.y) return view.hand.unload(item, true);
    return drop(view.hand, item, !input.drag->started);
  }
  if (input.clicked)
    held_ = input.placement ? std::optional(route.placements[*input.placement]) : std::nullopt;
  if (input.placement) {
    const Placement& item = route.placements[*input.placement];
    show_tooltip(ui, drawing::item_words(instance, item), drawing::position_words(instance, item));
  }
}

void LoadBoard::draw_tray(const Ui& ui, Area area, HandPlan& hand) {
  const Theme& theme = ui.theme;
  const Layout items = all_items(hand.instance());
  ImGui::GetWindowDrawList()->AddRectFilled(area.min, area.max, theme.well, theme.control_radius);
  area = area.inset(theme.space / 2, theme.space / 2);
  const auto cells = [](float length, float side) {
    return std::max(1, static_cast<std::int32_t>(length / side));
  };
  float side = std::min(theme.space * 11, area.height());
  const auto room = [&] { return cells(area.width(), side) * cells(area.height(), side); };
  while (room() < count_of(items) && side > theme.space * 5) side = std::ceil(side) - 1;
  if (room() < count_of(items)) {
    Area turner = area.cut_right(theme.control_height);
    take_place(ui, turner, 0);
    if (icon_button(ui, icon::angle_double_right, "More items")) ++tray_page_;
  }
  if (tray_page_ * room() >= count_of(items)) tray_page_ = 0;

  Length longest;
  for (const Placement& item : items) {
    longest =
        std::max({longest, item_of(hand.instance(), item).width, item_of(hand.instance(), item).length});
  }
  const std::int32_t columns = cells(area.width(), side);
  const std::int32_t first = tray_page_ * room();
  for (std::int32_t i = 0; i < std::min(room(), count_of(items) - first); ++i) {
    const std::int32_t line = i / columns;
    const ImVec2 corner{area.min.x + side * static_cast<float>(i % columns),
                        area.min.y + side * static_cast<float>(line)};
    draw_tray_item(ui, {corner, {corner.x + side, corner.y + side}},
                   (side - theme.space / 2) / to_units(longest), hand, items[first + i]);
  }
}

void LoadBoard::draw_tray_item(const Ui& ui, Area cell, double scale, HandPlan& hand, const Placement& item) {
  const Instance& instance = hand.instance();
  const bool released = hit_area("Load " + name_of(instance, item), cell);
  const bool dragged =
      ImGui::GetIO().MouseDragMaxDistanceSqr[0] > 36 && (ImGui::IsMouseDown(0) || ImGui::IsMouseReleased(0));
  if (ImGui::IsItemActivated()) tray_drag_placed_ = false;
  if (ImGui::IsItemActive() && dragged) drag_from_tray(hand, item);
  auto found = hand.find(item);
  if (released && !dragged) {
    held_ = item;
    if (!found || found->first != hand.current()) {
      // Just inside the door.
      Placement at = unloaded(instance, item);
      at.y = instance.vehicles.front().length;
      hand.put(kept_on_floor(instance, at));
      found = hand.find(item);
    }
  }
  const bool elsewhere = found && found->first != hand.current();
  tooltip(ui, drawing::item_words(instance, item),
          elsewhere ? "On floor " + std::to_string(found->first + 1) + ". Click to bring it here."
                    : (found ? "Loaded." : "Drag it onto the floor, or click it."));

  const Item& size = item_of(instance, item);
  const drawing::Vec pixels{static_cast<float>(to_units(size.length) * scale),
                            static_cast<float>(to_units(size.width) * scale)};
  const bool lit = held_ && held_->customer == item.customer && held_->item == item.item;
  const drawing::Shapes shapes =
      tray_shapes(instance, size, around(to_vec(cell.centre()), pixels),
                  {.stop = instance.unloading_order ? std::to_string(item.customer + 1) : "",
                   .lit = lit,
                   .opacity = found ? 0.25F : 1},
                  cell, palette_of(ui.theme));
  paint(shapes, cell);
}

void LoadBoard::drag_from_tray(HandPlan& hand, const Placement& item) {
  held_ = item;
  ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  const drawing::Vec pointer = to_vec(ImGui::GetIO().MousePos);
  if (!contains(floor_.frame().area, pointer)) {
    if (tray_drag_placed_) hand.unload(item, true);
    return;
  }
  Placement at = unloaded(hand.instance(), item);
  const Box box = box_of(hand.instance(), at);
  const drawing::FloorPoint middle = drawing::from_pixel(floor_.frame(), pointer);
  at.x = middle.x - Length(box.width.raw() / 2);
  at.y = middle.y - Length(box.length.raw() / 2);
  drop(hand, at, std::exchange(tray_drag_placed_, true));
}

}  // namespace hazroute::web
