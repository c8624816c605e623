#include "platform/outline.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace hazroute::web {
namespace {

// A longer list is cut off, since every paragraph becomes an HTML element.
constexpr std::size_t most_nodes_for_text = 3000;
// In pixels: texts whose middles are this near share a line, and nearer than `word_gap` a sentence.
constexpr float line_tolerance = 5;
constexpr float word_gap = 7;

Outline published;
Outline draft;
std::int32_t current_section = 0;
std::int32_t unspoken_depth = 0;
std::pair<std::string, std::string> last_elision;
std::map<ImGuiID, std::string> entries;

Node* last_item_node() { return recent_node(GImGui->LastItemData.ID); }

// The control on which text at this point is drawn.
Node* control_under(ImVec2 point) {
  const auto last = std::find_if(draft.nodes.rbegin(), draft.nodes.rend(),
                                 [](const Node& node) { return node.role() != Role::spot; });
  const bool under = last != draft.nodes.rend() && last->is_control() &&
                     last->window == GImGui->CurrentWindow && last->box.Contains(point);
  return under ? &*last : nullptr;
}

bool continues_line(const Node& before, const ImRect& box) {
  return before.role() == Role::text && before.window == GImGui->CurrentWindow &&
         before.section == current_section && box.Min.x >= before.box.Max.x - line_tolerance &&
         std::abs(before.box.GetCenter().y - box.GetCenter().y) < line_tolerance;
}

ImGuiWindow* top_popup() {
  for (int level = GImGui->OpenPopupStack.Size - 1; level >= 0; --level) {
    ImGuiWindow* window = GImGui->OpenPopupStack[level].Window;
    if (window != nullptr && window->Active && !window->Hidden) return window;
  }
  return nullptr;
}

}  // namespace

const Node* Outline::control(ImGuiID id) const {
  const auto found = std::find_if(nodes.begin(), nodes.end(),
                                  [id](const Node& node) { return node.id == id && node.is_control(); });
  return found != nodes.end() ? &*found : nullptr;
}

const Outline& outline() { return published; }

Outline& draft_outline() { return draft; }

Node& add_node(ImGuiID id, ImRect box) {
  ImGuiWindow* window = GImGui->CurrentWindow;
  ImRect seen = box;
  if (window != nullptr) seen.ClipWithFull(window->ClipRect);
  draft.nodes.push_back({.id = id, .window = window, .section = current_section, .box = box, .seen = seen});
  return draft.nodes.back();
}

Node* recent_node(ImGuiID id) {
  const auto end = draft.nodes.rbegin() + std::min<std::ptrdiff_t>(std::ssize(draft.nodes), 8);
  const auto found =
      std::find_if(draft.nodes.rbegin(), end, [id](const Node& node) { return node.id == id; });
  return id == 0 || found == end ? nullptr : &*found;
}

void publish_outline() {
  // A new menu or dialog is laid out unseen for a frame, while what it lies on stays within reach.
  std::erase_if(draft.nodes, [](const Node& node) {
    return node.label.empty() || node.window == nullptr || node.window->Hidden;
  });
  if (ImGuiWindow* popup = top_popup()) {
    for (Node& node : draft.nodes) node.reachable = ImGui::IsWindowWithinBeginStackOf(node.window, popup);
  }
  published = std::exchange(draft, {});
  draft.nodes.reserve(published.nodes.size());
  current_section = 0;
  entries.clear();
}

void offer_entry(ImGuiID field, std::string text) { entries[field] = std::move(text); }

std::string plain_text(std::string_view words) {
  std::string text;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const bool icon =
        words[i] == '\xEF' && i + 2 < words.size() && static_cast<unsigned char>(words[i + 1]) < 0x90;
    if (icon) {
      i += 2;
    } else if (words[i] != ' ' || !text.empty()) {
      text += words[i];
    }
  }
  text.erase(text.find_last_not_of(' ') + 1);
  return text;
}

void describe_last_item(Description description) {
  if (Node* node = last_item_node()) node->description = std::move(description);
}

void hint_last_item(std::string_view words) {
  Node* node = last_item_node();
  if (node == nullptr || words.empty() || words == node->label) return;
  node->hint.append(node->hint.empty() ? "" : ". ").append(words);
}

void last_item_opens_menu() {
  if (Node* node = last_item_node()) node->opens_menu = true;
}

std::optional<std::string> take_entry() {
  auto entry = entries.extract(GImGui->LastItemData.ID);
  draft.entry_taken = draft.entry_taken || !entry.empty();
  return entry ? std::optional(std::move(entry.mapped())) : std::nullopt;
}

void focus_last_item() { draft.wanted_focus = GImGui->LastItemData.ID; }

void mirror_text(std::string_view words, const ImVec2& min, const ImVec2& max, Role role) {
  if (unspoken_depth > 0 || draft.nodes.size() > most_nodes_for_text) return;
  std::string text = plain_text(words == last_elision.first ? last_elision.second : words);
  if (text.empty()) return;
  const ImRect box(min, max);
  if (Node* control = control_under(box.GetCenter())) {
    if (control->is_drawing() || text == control->label) return;
    std::string& value = control->description.value;
    value.append(value.empty() ? "" : ", ").append(text);
  } else if (role == Role::text && !draft.nodes.empty() && continues_line(draft.nodes.back(), box)) {
    Node& line = draft.nodes.back();
    line.label.append(box.Min.x - line.box.Max.x < word_gap ? " " : ", ").append(text);
    line.box.Add(box);
  } else {
    Node& node = add_node(0, box);
    node.label = std::move(text);
    node.description.role = role;
  }
}

void mirror_in_full(std::string_view shown, std::string_view whole) {
  last_elision.first = shown;
  last_elision.second = whole;
}

void announce(std::string_view topic, std::string_view words) {
  draft.announcements[std::string(topic)] = plain_text(words);
}

Landmark::Landmark(std::string_view name, Kind kind) : outer_(current_section) {
  const Section section{std::string(name), kind};
  const auto found = std::find(draft.sections.begin(), draft.sections.end(), section);
  current_section = static_cast<std::int32_t>(found - draft.sections.begin());
  if (found == draft.sections.end()) draft.sections.push_back(section);
}

Landmark::~Landmark() { current_section = outer_; }

Unspoken::Unspoken() { ++unspoken_depth; }

Unspoken::~Unspoken() { --unspoken_depth; }

}  // namespace hazroute::web
