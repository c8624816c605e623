// Text in any script, which stays text: nothing here takes it for an ImGui label or a format string.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "platform/fonts.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// `wrap` is a width, or 0 for one line.
ImVec2 text_size(std::string_view words, Font face = Font::body, float wrap = 0);
// Cut to `width`, with an ellipsis.
std::string elided(std::string_view words, Font face, float width);

// At ImGui's cursor, as an item. The colour defaults to ink.
void text(const Ui& ui, std::string_view words, Font face = Font::body, std::optional<ImU32> colour = {});
// The same, wrapped to the window.
void paragraph(const Ui& ui, std::string_view words, Font face = Font::body,
               std::optional<ImU32> colour = {});
// A small muted paragraph.
void help(const Ui& ui, std::string_view words);

// The point of the text that lands on the given position.
namespace anchor {
inline constexpr ImVec2 top_left{0, 0};
inline constexpr ImVec2 top{0.5F, 0};
inline constexpr ImVec2 top_right{1, 0};
inline constexpr ImVec2 left{0, 0.5F};
inline constexpr ImVec2 centre{0.5F, 0.5F};
inline constexpr ImVec2 right{1, 0.5F};
inline constexpr ImVec2 bottom{0.5F, 1};
}  // namespace anchor

// Straight onto the window's draw list. Returns the ground that it covers.
Area draw_text(ImVec2 at, std::string_view words, Font face, ImU32 colour, ImVec2 pivot = anchor::top_left,
               float wrap = 0);

// Beside the pointer, in this frame.
void show_tooltip(const Ui& ui, std::string_view title, std::string_view detail = {});
// While the item just submitted is hovered or has the keyboard's focus.
void tooltip(const Ui& ui, std::string_view title, std::string_view detail = {});

}  // namespace hazroute::web
