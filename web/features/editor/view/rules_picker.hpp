// The editor's choice of rules, and what they make of the classes at hand.
#pragma once

#include "features/editor/view/editing.hpp"

namespace hazroute::web {

// A regulation, or the visitor's own conflicts.
void draw_rules_picker(const Ui& ui, const Editing& editing);

// How classes are read, and what the rules leave out for these goods.
void draw_rules_remarks(const Ui& ui, const Editing& editing);

}  // namespace hazroute::web
