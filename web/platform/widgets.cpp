#include "platform/widgets.hpp"

#include <algorithm>
#include <utility>

#include <imgui.h>
#include <imgui_internal.h>

namespace hazroute::web {
namespace {

struct Entry {
  ImGuiID id = 0;
  ImGuiWindow* window = nullptr;
  Widget widget{};
};

std::vector<Entry> collected;
std::vector<Widget> published;

void collect(ImGuiID id, ImRect box, std::string_view label) {
  ImGuiWindow* window = GImGui->CurrentWindow;
  box.ClipWithFull(window->ClipRect);
  collected.push_back(
      {id, window, {std::string(label), box.Min.x, box.Min.y, box.GetWidth(), box.GetHeight()}});
}

// A control is named right after it is added, or after the few items that it is made of.
Entry* recent(ImGuiID id) {
  const auto end = collected.rbegin() + std::min<std::ptrdiff_t>(std::ssize(collected), 8);
  const auto found =
      std::find_if(collected.rbegin(), end, [id](const Entry& entry) { return entry.id == id; });
  return id == 0 || found == end ? nullptr : &*found;
}

std::string plain_label(std::string_view label) {
  const std::size_t marks = std::min(label.find("##"), label.size());
  std::string text;
  for (std::size_t i = 0; i < marks; ++i) {
    const bool icon = label[i] == '\xEF' && i + 2 < marks && static_cast<unsigned char>(label[i + 1]) < 0x90;
    if (icon) {
      i += 2;
    } else if (label[i] != ' ' || !text.empty()) {
      text += label[i];
    }
  }
  text.erase(text.find_last_not_of(' ') + 1);
  if (!text.empty()) return text;
  return std::string(label.substr(std::min(label.find_first_not_of('#', marks), label.size())));
}

bool is_visible(const Entry& entry, ImGuiWindow* modal) {
  if (entry.widget.label.empty() || entry.widget.width < 1 || entry.widget.height < 1) return false;
  if (entry.window == nullptr) return true;
  return !entry.window->Hidden &&
         (modal == nullptr || ImGui::IsWindowWithinBeginStackOf(entry.window, modal));
}

}  // namespace

const std::vector<Widget>& widgets() { return published; }

void name_last_item(std::string_view label) {
  const ImGuiLastItemData& item = GImGui->LastItemData;
  if (Entry* entry = recent(item.ID)) {
    entry->widget.label = label;
  } else {
    collect(item.ID, item.Rect, label);
  }
}

void add_widget(Widget widget) { collected.push_back({0, GImGui->CurrentWindow, std::move(widget)}); }

void publish_widgets() {
  published.clear();
  ImGuiWindow* modal = ImGui::GetTopMostAndVisiblePopupModal();
  for (Entry& entry : collected) {
    if (is_visible(entry, modal)) published.push_back(std::move(entry.widget));
  }
  collected.clear();
}

}  // namespace hazroute::web

// Windows come without item data, and are no controls.
void ImGuiTestEngineHook_ItemAdd(ImGuiContext* /*context*/, ImGuiID id, const ImRect& box,
                                 const ImGuiLastItemData* item) {
  if (item != nullptr) hazroute::web::collect(id, box, {});
}

void ImGuiTestEngineHook_ItemInfo(ImGuiContext* /*context*/, ImGuiID id, const char* label,
                                  ImGuiItemStatusFlags /*flags*/) {
  auto* entry = hazroute::web::recent(id);
  if (entry != nullptr && label != nullptr) entry->widget.label = hazroute::web::plain_label(label);
}

void ImGuiTestEngineHook_Log(ImGuiContext* /*context*/, const char* /*format*/, ...) {}

const char* ImGuiTestEngine_FindItemDebugLabel(ImGuiContext* /*context*/, ImGuiID /*id*/) { return ""; }
