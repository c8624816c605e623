// The choices for the next study, at ImGui's cursor.
#pragma once

#include "features/compare/view/compare_views.hpp"

namespace hazroute::web {

void draw_study_form(const Ui& ui, Comparison& comparison, Shell& shell);

}  // namespace hazroute::web
