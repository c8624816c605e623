#include "platform/widgets.hpp"

#include <algorithm>
#include <utility>

#include "platform/outline.hpp"

namespace hazroute::web {
namespace {

std::vector<Widget> published_widgets;

std::string plain_label(std::string_view label) {
  const std::size_t marks = std::min(label.find("##"), label.size());
  std::string text = plain_text(label.substr(0, marks));
  if (!text.empty()) return text;
  return std::string(label.substr(std::min(label.find_first_not_of('#', marks), label.size())));
}

}  // namespace

const std::vector<Widget>& widgets() { return published_widgets; }

void name_last_item(std::string_view label) {
  const ImGuiLastItemData& item = GImGui->LastItemData;
  if (Node* node = recent_node(item.ID)) {
    node->label = label;
  } else {
    add_widget(
        {std::string(label), item.Rect.Min.x, item.Rect.Min.y, item.Rect.GetWidth(), item.Rect.GetHeight()});
    Node& spot = draft_outline().nodes.back();
    spot.seen.ClipWithFull(spot.window->ClipRect);
  }
}

void identify_last_item(std::string_view id) {
  if (Node* node = recent_node(GImGui->LastItemData.ID)) node->widget_id = id;
}

void add_widget(Widget widget) {
  Node& node = add_node(0, {widget.x, widget.y, widget.x + widget.width, widget.y + widget.height});
  node.seen = node.box;
  node.label = std::move(widget.label);
  node.widget_id = std::move(widget.id);
  node.caption = widget.caption;
  node.description.role = Role::spot;
}

void publish_widgets() {
  publish_outline();
  published_widgets.clear();
  ImGuiWindow* modal = ImGui::GetTopMostAndVisiblePopupModal();
  for (const Node& node : outline().nodes) {
    const ImRect& box = node.seen;
    if (node.is_text() || box.GetWidth() < 1 || box.GetHeight() < 1) continue;
    if (modal != nullptr && !ImGui::IsWindowWithinBeginStackOf(node.window, modal)) continue;
    published_widgets.push_back(
        {node.label, box.Min.x, box.Min.y, box.GetWidth(), box.GetHeight(), node.widget_id});
  }
}

}  // namespace hazroute::web

// Windows come without item data, and are no controls.
void ImGuiTestEngineHook_ItemAdd(ImGuiContext* /*context*/, ImGuiID id, const ImRect& box,
                                 const ImGuiLastItemData* item) {
  if (item != nullptr)
    hazroute::web::add_node(id, box).enabled = (item->InFlags & ImGuiItemFlags_Disabled) == 0;
}

void ImGuiTestEngineHook_ItemInfo(ImGuiContext* /*context*/, ImGuiID id, const char* label,
                                  ImGuiItemStatusFlags /*flags*/) {
  auto* node = hazroute::web::recent_node(id);
  if (node != nullptr && label != nullptr) node->label = hazroute::web::plain_label(label);
}

void ImGuiTestEngineHook_Log(ImGuiContext* /*context*/, const char* /*format*/, ...) {}

const char* ImGuiTestEngine_FindItemDebugLabel(ImGuiContext* /*context*/, ImGuiID /*id*/) { return ""; }
