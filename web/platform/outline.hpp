// The controls and text of a frame, in the order in which they were submitted. Only the platform reads it.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include <imgui.h>
#include <imgui_internal.h>

#include "platform/mirror.hpp"

namespace hazroute::web {

struct Node {
  ImGuiID id = 0;  // 0 for text and spots.
  ImGuiWindow* window = nullptr;
  std::int32_t section = 0;
  ImRect box{};
  ImRect seen{};  // The part of `box` that its window does not clip.
  std::string label{};
  std::string widget_id{};
  bool caption = false;  // As in Widget.
  Description description{};
  std::string hint{};
  bool enabled = true;
  bool opens_menu = false;
  bool reachable = true;  // Not behind a menu or dialog.

  [[nodiscard]] Role role() const { return description.role; }
  [[nodiscard]] bool is_control() const { return id != 0 && !label.empty(); }
  [[nodiscard]] bool is_text() const { return role() == Role::text || role() == Role::heading; }
  [[nodiscard]] bool is_drawing() const { return role() == Role::drawing || role() == Role::surface; }
  [[nodiscard]] bool takes_text() const { return role() == Role::field || role() == Role::text_area; }
};

struct Section {
  std::string name{};
  Landmark::Kind kind = Landmark::region;
  bool operator==(const Section&) const = default;
};

struct Outline {
  std::vector<Node> nodes{};
  std::vector<Section> sections{Section{}};  // The first has no name, and takes what lies in no other.
  std::map<std::string, std::string> announcements{};  // By topic.
  ImGuiID wanted_focus = 0;
  bool entry_taken = false;  // A field was given a value in this frame.

  [[nodiscard]] const Node* control(ImGuiID id) const;
};

// Of the last whole frame.
const Outline& outline();
// Of the frame under way.
Outline& draft_outline();
// Adds a node in the current window and landmark.
Node& add_node(ImGuiID id, ImRect box);
// The node of a control that was submitted just now, or null.
Node* recent_node(ImGuiID id);
// After the page has submitted a frame.
void publish_outline();

// What take_entry gives the field of this id in the next frame.
void offer_entry(ImGuiID field, std::string text);

// Without icons, and without spaces at its ends.
std::string plain_text(std::string_view words);

}  // namespace hazroute::web
