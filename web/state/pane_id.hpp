// The four panes as links, embeds and lesson files name them, whatever their tabs say.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace hazroute::web {

enum class PaneId : std::uint8_t { routes, packing, generations, diversity };

inline constexpr std::array all_panes{PaneId::routes, PaneId::packing, PaneId::generations,
                                      PaneId::diversity};

// "routes"
std::string_view pane_key(PaneId pane);
// In any case, since links and lessons of version 1 have "Routes".
std::optional<PaneId> pane_with_key(std::string_view key);

}  // namespace hazroute::web
