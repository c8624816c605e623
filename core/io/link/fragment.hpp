// A link's outer layers: named sections, compressed, as text that survives in a URL.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/link/link.hpp"

namespace hazroute {

std::string pack_fragment(const LinkSections& sections);

// From the version on, within any text that is_link takes.
std::optional<std::string_view> find_fragment(std::string_view text);

// Throws InputError.
LinkSections unpack_fragment(std::string_view fragment);

}  // namespace hazroute
