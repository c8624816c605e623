#include "platform/keyboard_focus.hpp"

#include <algorithm>

#include "platform/appearance.hpp"
#include "platform/scrolling.hpp"

namespace hazroute::web {
namespace {

constexpr float scroll_per_key = 48;
// A window that has just appeared knows how far it scrolls only after a frame or two.
constexpr std::int32_t frames_to_settle = 3;

const Section& section_of(const Node& node) { return outline().sections[node.section]; }

std::vector<const Node*> controls_in(const Section& section) {
  std::vector<const Node*> controls;
  for (const Node& node : outline().nodes) {
    if (node.is_control() && node.enabled && section_of(node) == section) controls.push_back(&node);
  }
  return controls;
}

std::int32_t place_among(const std::vector<const Node*>& controls, const Node* node) {
  return static_cast<std::int32_t>(std::lower_bound(controls.begin(), controls.end(), node) -
                                   controls.begin());
}

int vertical_arrow() {
  return (ImGui::IsKeyPressed(ImGuiKey_DownArrow) ? 1 : 0) - (ImGui::IsKeyPressed(ImGuiKey_UpArrow) ? 1 : 0);
}

}  // namespace

void KeyboardFocus::move_to(ImGuiID control, bool shown) {
  if (control != control_ || !shown) pointer_.withdraw();
  control_ = control;
  shown_ = hovers_ = shown && control != 0;
  const Node* node = outline().control(control);
  frames_to_reveal_ = shown_ || (node != nullptr && node->takes_text()) ? frames_to_settle : 0;
}

void KeyboardFocus::press(ImGuiID control) {
  move_to(control, true);
  presses_.push_back(control);
}

void KeyboardFocus::start_frame() {
  const Node* node = outline().control(control_);
  if (node != nullptr && shown_ && node->is_drawing()) {
    pointer_.read_keys(*node);
  } else {
    read_arrows(node);
    node = outline().control(control_);
  }
  lend_to_imgui(node);
  shown_focus().reset();
  if (node != nullptr && shown_) {
    shown_focus() = {node->role(), node->seen.Min, node->seen.Max, pointer_.pointing(), pointer_.carrying()};
  }
}

void KeyboardFocus::read_arrows(const Node* node) {
  const int arrow = vertical_arrow();
  if (arrow == 0 || node == nullptr) return;
  if (section_of(*node).kind == Landmark::menu) {
    const std::vector<const Node*> rows = controls_in(section_of(*node));
    const auto count = static_cast<std::int32_t>(rows.size());
    if (count > 0) move_to(rows[(place_among(rows, node) + (shown_ ? arrow : 0) + count) % count]->id, true);
  } else if (node->role() != Role::custom && node->role() != Role::slider) {
    ImGuiWindow* window = scrolling_window_near(node->window);
    if (window != nullptr) scroll_by(*window, {0, scroll_per_key * static_cast<float>(arrow)});
  }
}

void KeyboardFocus::lend_to_imgui(const Node* node) {
  ImGuiContext& context = *GImGui;
  const ImVec2 moved = context.IO.MouseDelta;
  hovers_ = hovers_ && moved.x == 0 && moved.y == 0 && !pointer_.pointing();
  const bool shown = shown_ && node != nullptr;
  context.NavId = node != nullptr ? control_ : 0;
  if (node != nullptr && context.NavWindow == nullptr) context.NavWindow = node->window;
  context.NavInputSource = ImGuiInputSource_Keyboard;
  context.NavDisableHighlight = !shown;
  context.NavDisableMouseHover = shown && hovers_;
  context.IO.NavVisible = shown;
  if (presses_.empty()) return;
  const Node* pressed = outline().control(presses_.front());
  presses_.pop_front();
  if (pressed == nullptr || !pressed->enabled || !pressed->reachable) return;
  context.NavActivateId = context.NavActivateDownId = context.NavActivatePressedId = pressed->id;
}

void KeyboardFocus::end_frame() {
  const ImGuiContext& context = *GImGui;
  const bool by_pointer = context.ActiveIdIsJustActivated && context.ActiveIdSource == ImGuiInputSource_Mouse;
  if (by_pointer && !pointer_.pointing() && outline().control(context.ActiveId) != nullptr) {
    move_to(context.ActiveId, false);
  }
  leave_closed_sections();
  enter_new_sections();
  if (outline().wanted_focus != 0) move_to(outline().wanted_focus, keyboard_used_);
  replace_lost_control();

  const Node* node = outline().control(control_);
  if (node == nullptr) return;
  section_ = section_of(*node);
  place_ = place_among(controls_in(section_), node);
  if (frames_to_reveal_ > 0) {
    --frames_to_reveal_;
    scroll_into_view(*node);
  }
  if (shown_ && !node->takes_text()) draw_ring(*node);
  pointer_.draw();
}

void KeyboardFocus::leave_closed_sections() {
  const std::vector<Section>& sections = outline().sections;
  for (std::size_t index = opened_.size(); index-- > 0;) {
    if (std::count(sections.begin(), sections.end(), opened_[index].section) > 0) continue;
    const bool lost = outline().control(control_) == nullptr;
    if (lost && control_ != 0 && outline().control(opened_[index].opener) != nullptr) {
      move_to(opened_[index].opener, shown_);
    }
    opened_.erase(opened_.begin() + static_cast<std::ptrdiff_t>(index));
  }
}

void KeyboardFocus::enter_new_sections() {
  for (const Section& section : outline().sections) {
    const auto known = [&section](const Opened& opened) { return opened.section == section; };
    if (section.kind == Landmark::region || std::any_of(opened_.begin(), opened_.end(), known)) continue;
    const std::vector<const Node*> controls = controls_in(section);
    if (controls.empty()) continue;
    opened_.push_back({section, control_});
    // A lesson that opens a drawer keeps the focus on its own buttons.
    const Node* present = outline().control(control_);
    if (section.kind == Landmark::panel && present != nullptr &&
        section_of(*present).kind != Landmark::region) {
      continue;
    }
    const auto chosen = std::find_if(controls.begin(), controls.end(), [&section](const Node* node) {
      return section.kind == Landmark::menu && node->description.on == true;
    });
    move_to((chosen != controls.end() ? *chosen : controls.front())->id, keyboard_used_);
  }
}

void KeyboardFocus::replace_lost_control() {
  const Node* node = outline().control(control_);
  if (control_ == 0 || (node != nullptr && node->reachable)) return;
  if (!shown_) return move_to(0, false);
  std::vector<const Node*> controls = controls_in(section_);
  std::erase_if(controls, [](const Node* one) { return !one->reachable; });
  if (!controls.empty()) {
    return move_to(controls[std::min<std::size_t>(place_, controls.size() - 1)]->id, true);
  }
  const std::vector<Node>& nodes = outline().nodes;
  const auto first = std::find_if(nodes.begin(), nodes.end(), [](const Node& one) {
    return one.is_control() && one.enabled && one.reachable;
  });
  move_to(first != nodes.end() ? first->id : 0, true);
}

void KeyboardFocus::draw_ring(const Node& node) const {
  if (node.seen.GetWidth() < 1 || node.seen.GetHeight() < 1) return;
  ImRect ring = node.seen;
  ring.Expand(2.5F);
  ring.ClipWithFull({{1, 1}, {GImGui->IO.DisplaySize.x - 1, GImGui->IO.DisplaySize.y - 1}});
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  const float radius = ImGui::GetStyle().FrameRounding + 2;
  // The pale edge sets it off from a control of its own colour.
  list.AddRect(ring.Min, ring.Max, ImGui::GetColorU32(ImGuiCol_PopupBg), radius, 0, 4);
  list.AddRect(ring.Min, ring.Max, ImGui::GetColorU32(ImGuiCol_NavHighlight), radius, 0, 2.5F);
}

}  // namespace hazroute::web
