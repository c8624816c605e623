#include "state/pane_id.hpp"

#include "text/strings.hpp"

namespace hazroute::web {

std::string_view pane_key(PaneId pane) {
  constexpr std::array<std::string_view, all_panes.size()> keys{"routes", "packing", "generations",
                                                                "diversity"};
  return keys[static_cast<std::size_t>(pane)];
}

std::optional<PaneId> pane_with_key(std::string_view key) {
  for (const PaneId pane : all_panes) {
    if (pane_key(pane) == lower_case(key)) return pane;
  }
  return std::nullopt;
}

}  // namespace hazroute::web
