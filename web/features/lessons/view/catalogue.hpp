// The dialogs that list the lessons, with the progress in each, and the glossary.
#pragma once

#include "features/lessons/state/course.hpp"
#include "views/shell.hpp"

namespace hazroute::web::lessons {

// `others` are listed after the built-in lessons, as assignments.
void open_catalogue(Shell& shell, Course& course, std::vector<SharedLesson> others);
void open_glossary(Shell& shell);

}  // namespace hazroute::web::lessons
