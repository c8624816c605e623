// The columns that mean nothing to the solver, kept as `meta` of the customers and items.
#pragma once

#include <string>
#include <vector>

#include "io/sheet/entries.hpp"

namespace hazroute::sheet {

class OwnData {
 public:
  // `sites` has the entries of each customer, and those of the depot.
  OwnData(const Columns& columns, const std::vector<std::vector<const Entry*>>& sites);

  [[nodiscard]] Meta of_site(const std::vector<const Entry*>& entries) const;
  // With the item's weight, which the model has no place for.
  [[nodiscard]] Meta of_item(const Entry& entry) const;

 private:
  struct Kept {
    std::int32_t column = 0;
    std::string key{};
    bool per_item = false;  // Else every customer says it once, or the same on all its rows.
  };
  std::vector<Kept> kept_;
};

}  // namespace hazroute::sheet
