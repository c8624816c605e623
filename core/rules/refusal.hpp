// Why the rules do not allow a route.
#pragma once

#include <cstdint>
#include <string_view>

namespace hazroute {

enum class RouteRefusal : std::uint8_t { none, weight, points, distance };

// Completes "the route would be ...".
constexpr std::string_view refusal_words(RouteRefusal refusal) {
  switch (refusal) {
    case RouteRefusal::none:
      return "allowed";
    case RouteRefusal::weight:
      return "too heavy";
    case RouteRefusal::points:
      return "over the limit on ADR points";
    case RouteRefusal::distance:
      return "too long";
  }
  return "";
}

}  // namespace hazroute
