#include "platform/appearance.hpp"

namespace hazroute::web {

Appearance& appearance() {
  static Appearance current;
  return current;
}

std::optional<ShownFocus>& shown_focus() {
  static std::optional<ShownFocus> current;
  return current;
}

}  // namespace hazroute::web
