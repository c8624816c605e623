#include <algorithm>

#include "features/import/view/import_views.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

using sheet::Role;

constexpr std::int32_t rows_shown = 3;

std::string_view role_words(Role role) {
  return role == Role::note ? "keep as note" : sheet::role_name(role);
}

std::string on_one_line(std::string text) {
  std::replace(text.begin(), text.end(), '\n', ' ');
  return text;
}

void draw_role_menu(const Ui& ui, const ImportView& view, std::int32_t index, float width) {
  const ColumnPreview& column = view.import.preview().reading.columns[index];
  const bool opens = dropdown_button(ui, "Column " + column.header, role_words(column.role), width,
                                     column.role == Role::note ? Font::small : Font::small_strong);
  if (const Menu menu(ui, "role", opens, 26); menu) {
    for (std::int32_t number = 0; number < sheet::role_count; ++number) {
      const auto role = static_cast<Role>(number);
      if (menu_row(ui, role_words(role), {.on = role == column.role})) {
        view.change([index, role](RoundImport& state) { state.set_role(index, role); });
      }
    }
  }
}

void draw_cells(const Ui& ui, const ImportView& view, std::int32_t index, Area area, float line) {
  const ColumnPreview& column = view.import.preview().reading.columns[index];
  const bool used = column.role != Role::note;
  const auto draw = [&](const std::string& words, Font face, ImU32 colour) {
    const Area cell = area.cut_top(line).inset(ui.theme.space * 1.25F, 0);
    draw_text({cell.min.x, cell.centre().y},
              elided(on_one_line(words.substr(0, 200)), face, cell.width() + ui.theme.space), face, colour,
              anchor::left);
  };
  draw(column.header, Font::small_strong, ui.theme.muted);
  for (const std::string& cell : column.cells) draw(cell, Font::small, used ? ui.theme.ink : ui.theme.muted);
}

}  // namespace

void draw_column_preview(const Ui& ui, const ImportView& view) {
  const Theme& theme = ui.theme;
  const std::int32_t count = count_of(view.import.preview().reading.columns);
  if (count == 0) return;
  const float room = ImGui::GetContentRegionAvail().x;
  const float pitch = std::clamp(room / static_cast<float>(count), theme.space * 13.5F, theme.space * 30);
  const float width = pitch * static_cast<float>(count);
  const float line = text_size("x", Font::small).y + theme.space / 2;
  const float height = theme.control_height + theme.space + line * (rows_shown + 1);
  const float bar = width > room + 1 ? ImGui::GetStyle().ScrollbarSize : 0;
  ImGui::BeginChild("columns", {room, height + bar}, ImGuiChildFlags_None,
                    ImGuiWindowFlags_NavFlattened |
                        (bar > 0 ? ImGuiWindowFlags_HorizontalScrollbar : ImGuiWindowFlags_NoScrollbar));
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  Area cells{{corner.x, corner.y + theme.control_height + theme.space / 2},
             {corner.x + width - theme.space / 2, corner.y + height}};
  ImGui::GetWindowDrawList()->AddRectFilled(cells.min, cells.max, theme.well, theme.control_radius);
  cells = cells.inset(0, theme.space / 4);
  for (std::int32_t index = 0; index < count; ++index) {
    const Area own = cells.cut_left(pitch);
    ImGui::SetCursorScreenPos({own.min.x, corner.y});
    ImGui::PushID(index);
    draw_role_menu(ui, view, index, pitch - theme.space / 2);
    ImGui::PopID();
    if (ImGui::IsRectVisible(own.min, own.max)) draw_cells(ui, view, index, own, line);
  }
  ImGui::EndChild();
}

}  // namespace hazroute::web
