// What the boards of all games have: a plan to show, and a row of controls for its vehicles.
#pragma once

#include <string_view>

#include "features/play/state/hand_plan.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

// The visitor's own plan, or a rival's, which can only be looked at.
struct BoardView {
  HandPlan& hand;
  const Plan& plan;
  const Judgement& judgement;
  bool own = true;
};

// The next control goes at the left of `row`, and takes this much of it.
void take_place(const Ui& ui, Area& row, float width);

// "‹ Floor 2 of 3 ›", and with `can_add` a button for a new one. Returns the route that is then chosen.
std::int32_t route_stepper(const Ui& ui, Area& row, std::string_view noun, std::int32_t chosen,
                           std::int32_t count, bool can_add);

// Undo and Start again, at the right of `row`.
void draw_history_buttons(const Ui& ui, Area& row, HandPlan& hand);

}  // namespace hazroute::web
