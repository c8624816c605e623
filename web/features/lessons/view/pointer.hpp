// The ring and arrow with which a step points at a control or a drawing.
#pragma once

#include <span>
#include <string>

#include "views/command.hpp"
#include "views/ui.hpp"

namespace hazroute::web::lessons {

class Pointer {
 public:
  // Over everything, at the first of these widgets that is on screen.
  void draw(Ui& ui, std::span<const std::string> wanted, const Commands& commands, Area screen);

 private:
  Area drawn_;
};

}  // namespace hazroute::web::lessons
