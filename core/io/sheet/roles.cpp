#include "io/sheet/roles.hpp"

#include <array>

namespace hazroute::sheet {

std::string_view role_name(Role role) {
  constexpr std::array<std::string_view, role_count> names{
      "customer",     "id",      "x",          "y",         "lat",     "lon",
      "position",     "weight",  "width",      "length",    "size",    "load unit",
      "quantity",     "class",   "subsidiary", "UN number", "product", "transport category",
      "net quantity", "unit",    "rotatable",  "opens",     "closes",  "opening hours",
      "service time", "vehicle", "note"};
  return names[static_cast<std::size_t>(role)];
}

}  // namespace hazroute::sheet
