// Why the rules do not allow a route.
#pragma once

#include <cstdint>
#include <string_view>

namespace hazroute {

// In the order in which they are looked at.
enum class RouteRefusal : std::uint8_t { none, access, weight, points, hours, shift, distance };

// Completes "the route would be ...".
constexpr std::string_view refusal_words(RouteRefusal refusal) {
  switch (refusal) {
    case RouteRefusal::none:
      return "allowed";
    case RouteRefusal::access:
      return "on a type of vehicle that a site does not take";
    case RouteRefusal::weight:
      return "too heavy";
    case RouteRefusal::points:
      return "over the limit on ADR points";
    case RouteRefusal::hours:
      return "too late for the opening hours";
    case RouteRefusal::shift:
      return "longer than the shift";
    case RouteRefusal::distance:
      return "too long";
  }
  return "";
}

}  // namespace hazroute
