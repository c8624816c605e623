// What every part of the editor works with.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "state/workspace.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

struct Editing {
  Workspace& workspace;
  Shell& shell;
  std::optional<CustomerIndex>& moved;  // A place that was moved by typing, for the map to keep in view.

  // Applies it to a copy of the instance once the frame is drawn, as one step of Undo.
  void change(std::string label, std::function<void(Instance&)> apply, bool continues = false) const;
  // Keeps every vehicle within the points of ADR 1.1.3.6, or lifts that limit.
  void limit_points(bool on) const;
  // These two also keep the selection right. Call them outside a frame.
  void add_customer_at(Point position) const;
  void delete_customer(CustomerIndex customer) const;
  void select(CustomerIndex customer) const;
};

// "Weight (kg)", or just "Weight" without a unit.
std::string with_unit(std::string_view label, const std::string& unit);

}  // namespace hazroute::web
