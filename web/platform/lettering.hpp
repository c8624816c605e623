// Measures and draws one line of text in any script. ImGui sets a line whose characters are all in its fonts.
// The browser paints any other line whole, into a texture: it has the system's fonts, joins Arabic and
// Devanagari letters, and knows which way a script runs.
#pragma once

#include <cstddef>
#include <string_view>

#include <imgui.h>

#include "platform/fonts.hpp"

namespace hazroute::web {

float line_width(std::string_view line, Font face);
// The longest start of the line that is no wider than `width`. It keeps a letter and its marks together.
std::string_view start_that_fits(std::string_view line, Font face, float width);
// `corner` is the top left of the line.
void draw_line(ImDrawList& list, ImVec2 corner, std::string_view line, Font face, ImU32 colour);

// Both free textures, so not during a frame. The first is for the start of every frame.
void forget_unseen_lines();
void forget_painted_lines();

}  // namespace hazroute::web
