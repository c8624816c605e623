// Text as pixels, in the copy of Inter that the command carries.
#pragma once

#include <cstdint>
#include <functional>

#include "drawing/picture.hpp"

namespace hazroute::drawing {

// Calls cover(x, y, share) for each pixel that the text touches.
void letter(const Text& text, float density,
            const std::function<void(std::int32_t, std::int32_t, float)>& cover);

}  // namespace hazroute::drawing
