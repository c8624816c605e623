// Where a link points, and the query that makes the page an embed.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "host/browser.hpp"
#include "state/pane_id.hpp"

namespace hazroute::web {

// The public address, else the page's own; without query and fragment.
std::string page_address(const Browser& browser);

// A file, or a server on loopback.
bool is_on_this_computer(std::string_view address);

struct Embed {
  std::vector<PaneId> views{PaneId::routes, PaneId::packing};
  bool story = true;
  bool timeline = true;
  bool pane_buttons = true;
  std::optional<std::int32_t> from{};  // Positions of the timeline.
  std::optional<std::int32_t> to{};
  bool autoplay = false;
  bool operator==(const Embed&) const = default;
};

// Absent unless the query has `embed`. A value that means nothing leaves the default: a slide must still
// show.
std::optional<Embed> embed_of(std::string_view url);

// The <iframe> element, as HTML.
std::string embed_snippet(std::string_view address, const Embed& embed, std::string_view fragment,
                          std::string_view title);

}  // namespace hazroute::web
