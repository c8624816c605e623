#include "features/editor/view/customer_table.hpp"

#include <algorithm>
#include <cmath>

#include <imgui_internal.h>

#include "features/editor/state/customer_edits.hpp"
#include "features/editor/state/item_edits.hpp"
#include "features/editor/view/day_form.hpp"
#include "features/editor/view/item_table.hpp"
#include "model/decimal.hpp"
#include "model/limits.hpp"
#include "platform/icons.hpp"
#include "state/typed_number.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

struct Columns {
  float name = 0;
  float weight = 0;
  float items = 0;
  float gap = 0;
};

Columns columns_for(const Theme& theme) {
  const float gap = theme.space / 2;
  const float weight = theme.space * 9;
  const float rest = ImGui::GetContentRegionAvail().x - weight - theme.control_height - 3 * gap;
  return {std::round(rest * 0.44F), weight, std::round(rest * 0.56F), gap};
}

void draw_position(const Ui& ui, const Editing& editing, CustomerIndex place, const std::string& name) {
  const Instance& instance = editing.workspace.instance();
  if (!has_free_places(instance)) return;
  const bool geographic = instance.geometry == Geometry::geographic;
  const float width = ui.theme.space * 11;
  const auto coordinate = [&](const char* label, double Point::*axis, double most) {
    ImGui::SameLine(0, ui.theme.space);
    text(ui, label, Font::body, ui.theme.muted);
    ImGui::SameLine(0, ui.theme.space / 2);
    const auto typed =
        text_field(ui, label + (" of " + name), number_to_type(position_of(instance, place).*axis), width);
    if (!typed) return;
    editing.change("Move " + name, [place, axis, label, most, words = *typed](Instance& edited) {
      Point position = position_of(edited, place);
      position.*axis = typed_number(label, words, -most, most);
      move_place(edited, place, position);
    });
    editing.shell.later([&moved = editing.moved, place] { moved = place; });
  };
  ImGui::AlignTextToFramePadding();
  text(ui, place == depot_index(instance) ? "Depot" : "Position");
  if (geographic) {
    coordinate("lat", &Point::y, 90);
    coordinate("lon", &Point::x, 180);
  } else {
    coordinate("x", &Point::x, limits::coordinate);
    coordinate("y", &Point::y, limits::coordinate);
  }
}

bool items_button(const Ui& ui, const std::string& label, const std::string& words, float width, bool open) {
  const Theme& theme = ui.theme;
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  Area area{corner, {corner.x + width, corner.y + theme.control_height}};
  const bool clicked = hit_area(label, area);
  if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  draw_text(area.cut_left(theme.space * 2.5F).centre(), open ? icon::angle_down : icon::angle_right,
            Font::body, theme.muted, anchor::centre);
  const std::string shown = elided(words, Font::small, area.width());
  draw_text({area.min.x, area.centre().y}, shown, Font::small,
            ImGui::IsItemHovered() ? theme.accent : theme.ink, anchor::left);
  if (shown != words) tooltip(ui, words);
  return clicked;
}

void draw_row(const Ui& ui, const Editing& editing, CustomerIndex index, const Columns& columns, bool open) {
  const Instance& instance = editing.workspace.instance();
  const Customer& customer = instance.customers[index];
  const std::string& id = customer.id;
  if (const auto typed = text_field(ui, "Name of " + id, id, columns.name)) {
    editing.change("Rename " + id,
                   [index, name = *typed](Instance& edited) { rename_customer(edited, index, name); });
  }
  ImGui::SameLine(0, columns.gap);
  if (const auto typed = text_field(ui, "Weight of " + id, to_text(customer.demand), columns.weight)) {
    editing.change("Change the weight of " + id, [index, words = *typed](Instance& edited) {
      set_demand(edited, index, typed_load("Weight", words));
    });
  }
  ImGui::SameLine(0, columns.gap);
  if (items_button(ui, "Items of " + id, items_words(instance, customer), columns.items, open)) {
    editing.shell.later(
        [editing, index, open] { open ? editing.workspace.stage().select({}) : editing.select(index); });
  }
  ImGui::SameLine(0, columns.gap);
  if (icon_button(ui, icon::trash_o, "Delete " + id))
    editing.shell.later([editing, index] { editing.delete_customer(index); });
}

// Returns the ground that it covers.
Area draw_customer(const Ui& ui, const Editing& editing, CustomerIndex index, const Columns& columns,
                   bool open) {
  const Theme& theme = ui.theme;
  Stage& stage = editing.workspace.stage();
  ImDrawList& list = *ImGui::GetWindowDrawList();
  Area ground = remaining_area();
  // The ground's height is known only afterwards, and it must lie behind the fields.
  ImDrawListSplitter layers;
  layers.Split(&list, 2);
  layers.SetCurrentChannel(&list, 1);
  ImGui::PushID(index);
  draw_row(ui, editing, index, columns, open);
  if (open) {
    ImGui::Indent(theme.space);
    draw_item_table(ui, editing, index);
    draw_position(ui, editing, index, stage.instance().customers[index].id);
    draw_site_day(ui, editing, index);
    ImGui::Unindent(theme.space);
    gap(ui, 0.25F);
  }
  ImGui::PopID();
  ground.max.y = ImGui::GetCursorScreenPos().y - ImGui::GetStyle().ItemSpacing.y;
  ground = ground.inset(-theme.space / 2, -theme.line);
  if (ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(ground.min, ground.max))
    stage.hover({.customer = index});
  layers.SetCurrentChannel(&list, 0);
  if (open) list.AddRect(ground.min, ground.max, theme.accent, theme.control_radius, 0, theme.hairline);
  if (stage.hovered().customer == index && !open) {
    list.AddRectFilled(ground.min, ground.max, with_opacity(theme.accent, 0.08F), theme.control_radius);
  }
  layers.Merge(&list);
  return ground;
}

void draw_opening(const Ui& ui, const Editing& editing) {
  const Instance& instance = editing.workspace.instance();
  if (has_free_places(instance)) {
    help(ui, "Click the map to add a customer. Drag one, or the depot, to move it.");
    return;
  }
  help(ui, "Distances or times come from a matrix, so places cannot be added or moved.");
  if (instance.geometry != Geometry::none && button(ui, "Use straight-line distances")) {
    editing.change("Use straight-line distances", use_straight_lines);
  }
}

}  // namespace

void CustomerTable::draw(Ui& ui, const Editing& editing) {
  const Theme& theme = ui.theme;
  const Instance& instance = editing.workspace.instance();
  const Columns columns = columns_for(theme);
  draw_opening(ui, editing);
  draw_position(ui, editing, depot_index(instance), "the depot");
  draw_column_titles(ui, {{"Customer", columns.name},
                          {with_unit("Weight", instance.weight_unit), columns.weight},
                          {"Items", columns.items}});
  const std::optional<CustomerIndex> selected = editing.workspace.stage().selected().customer;
  const bool reveals = std::exchange(revealed_, selected) != selected;
  const float pitch = theme.control_height + ImGui::GetStyle().ItemSpacing.y;
  // Rows just out of sight are drawn too, so that Tab can reach them.
  const float top = ImGui::GetWindowPos().y - 3 * pitch;
  const float bottom = ImGui::GetWindowPos().y + ImGui::GetWindowHeight() + 2 * pitch;
  for (CustomerIndex index = 0; index < depot_index(instance); ++index) {
    const ImVec2 at = ImGui::GetCursorScreenPos();
    if (index != selected && (at.y < top || at.y > bottom)) {
      ImGui::SetCursorScreenPos({at.x, at.y + pitch});
      continue;
    }
    const Area ground = draw_customer(ui, editing, index, columns, index == selected);
    if (index == selected && reveals) {
      ImGui::ScrollToRect(ImGui::GetCurrentWindow(), {ground.min, ground.max},
                          ImGuiScrollFlags_KeepVisibleEdgeY);
      ui.moving = true;
    }
  }
}

}  // namespace hazroute::web
