// The table of customers. The selected one opens to show its position and items.
#pragma once

#include <optional>

#include "features/editor/view/editing.hpp"

namespace hazroute::web {

class CustomerTable {
 public:
  void draw(Ui& ui, const Editing& editing);

 private:
  std::optional<CustomerIndex> revealed_;  // The table scrolls to a customer once, when it is selected.
};

}  // namespace hazroute::web
