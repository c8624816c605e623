// The cells that the model has no place for, kept as `meta` of the customers and items.
#pragma once

#include <string>
#include <vector>

#include "io/sheet/sites.hpp"

namespace hazroute::sheet {

class OwnData {
 public:
  OwnData(const Columns& columns, const std::vector<Site>& sites);

  [[nodiscard]] Meta of_site(const Site& site) const;
  [[nodiscard]] Meta of_item(const Entry& entry) const;

 private:
  struct Kept {
    std::int32_t column = 0;
    Role role = Role::note;
    std::string key{};
    bool per_item = false;  // Else every customer says it once, or the same on all its rows.
  };
  std::vector<Kept> kept_;
};

}  // namespace hazroute::sheet
