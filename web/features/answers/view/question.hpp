// The menu in which the answers are asked for.
#pragma once

#include "views/command.hpp"

namespace hazroute::web {

inline Command question(Command command) {
  command.place = Place::bar_right;
  command.group = "Ask";
  return command;
}

}  // namespace hazroute::web
