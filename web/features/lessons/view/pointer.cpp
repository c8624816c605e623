#include "features/lessons/view/pointer.hpp"

#include <algorithm>

#include <imgui_internal.h>

#include "platform/widgets.hpp"
#include "text/strings.hpp"

namespace hazroute::web::lessons {
namespace {

// Each id is the label that its control had in version 1, in this form. So lessons of that version, which
// point by label, outlast a rewording too.
std::string as_id(std::string_view name) {
  std::string id = lower_case(name);
  std::replace(id.begin(), id.end(), ' ', '-');
  return id;
}

const Widget* first_on_screen(std::span<const std::string> names) {
  for (const std::string& name : names) {
    const auto found =
        std::find_if(widgets().rbegin(), widgets().rend(), [&name, id = as_id(name)](const Widget& one) {
          return one.label == name || (!one.id.empty() && as_id(one.id) == id);
        });
    if (found != widgets().rend()) return &*found;
  }
  return nullptr;
}

// A command that lies in a menu is reached through that menu's button, or on a narrow screen through More.
std::vector<std::string> with_their_menus(std::span<const std::string> names, const Commands& commands) {
  std::vector<std::string> path;
  for (const std::string& name : names) {
    path.push_back(name);
    for (const Command& command : commands) {
      if (command.place == Place::bar_right && (command.label == name || command.id == as_id(name)))
        path.insert(path.end(), {command.group.empty() ? name : command.group, "more"});
    }
  }
  return path;
}

// The pointer is drawn over all windows, and would cross a tooltip's words.
bool under_tooltip(Area area) {
  return std::any_of(GImGui->Windows.begin(), GImGui->Windows.end(), [area](const ImGuiWindow* window) {
    return window->Active && (window->Flags & ImGuiWindowFlags_Tooltip) != 0 &&
           window->Rect().Overlaps({area.min, area.max});
  });
}

}  // namespace

void Pointer::draw(Ui& ui, std::span<const std::string> wanted, const Commands& commands, Area screen) {
  const std::vector<std::string> path = with_their_menus(wanted, commands);
  const std::span<const std::string> names = path;
  // A menu may cover the later ones, and may hold the first.
  const bool covered = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
  const Widget* target = first_on_screen(covered && names.size() > 1 ? names.first(1) : names);
  if (target == nullptr || (covered && names.size() == 1)) return;
  const Theme& theme = ui.theme;
  const Area area{{target->x, target->y}, {target->x + target->width, target->y + target->height}};
  // Widgets are those of the frame before.
  if (area.min.x != drawn_.min.x || area.min.y != drawn_.min.y || area.max.y != drawn_.max.y)
    ui.moving = true;
  drawn_ = area;

  const bool small = area.height() < theme.control_height * 2;
  // A pane's ring is its outline. Any other keeps clear of the words at its target's edge.
  const float clearance = small ? theme.line : (target->id.ends_with("-pane") ? 0 : theme.space);
  const Area ring = area.inset(-clearance, -clearance);
  const float radius = small ? theme.control_radius + theme.line : theme.card_radius;
  add_widget({"Pointer at " + target->label, ring.min.x, ring.min.y, ring.width(), ring.height()});
  if (small && under_tooltip(ring.inset(0, -theme.padding))) return;
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  const Area glow = ring.inset(-theme.line, -theme.line);
  list.AddRect(glow.min, glow.max, with_opacity(theme.accent, 0.2F), radius + theme.line, 0, theme.dot);
  list.AddRect(ring.min, ring.max, theme.accent, radius, 0, theme.line);
  if (!small) return;
  const bool from_below = ring.min.y < screen.min.y + theme.header_height;
  const ImVec2 tip{ring.centre().x, from_below ? ring.max.y + theme.line : ring.min.y - theme.line};
  const float rise = from_below ? theme.space : -theme.space;
  list.AddTriangleFilled(tip, {tip.x + rise, tip.y + rise}, {tip.x - rise, tip.y + rise}, theme.accent);
}

}  // namespace hazroute::web::lessons
