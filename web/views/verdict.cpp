#include "views/verdict.hpp"

#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "views/text.hpp"

namespace hazroute::web {

void verdict(const Ui& ui, const char* icon, std::string_view headline, ImU32 colour,
             std::string_view topic) {
  text(ui, icon, Font::strong, colour);
  ImGui::SameLine(0, ui.theme.space);
  paragraph(ui, headline, Font::strong, colour);
  list_last_text(headline);
  announce(topic, headline);
}

void list_last_text(std::string_view words) {
  if (!ImGui::IsItemVisible()) return;
  const ImVec2 corner = ImGui::GetItemRectMin();
  const ImVec2 size = ImGui::GetItemRectSize();
  add_widget({std::string(words), corner.x, corner.y, size.x, size.y});
}

}  // namespace hazroute::web
