// The format hazroute-lesson, version 1. docs/lessons.md describes it.
#pragma once

#include <string_view>

#include "features/lessons/state/lesson.hpp"

namespace hazroute::web::lessons {

inline constexpr std::int32_t most_steps = 200;
inline constexpr std::size_t longest_text = 2000;  // In bytes.

// Both take a file as it was saved. Reading throws InputError.
bool is_lesson_file(std::string_view bytes);
Lesson read_lesson(std::string_view bytes);

}  // namespace hazroute::web::lessons
