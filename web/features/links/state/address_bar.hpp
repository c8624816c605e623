// Keeps the browser's address and history in step with the guests, so that its Back button leaves the guest
// on screen, and a reload brings back a link only while that is still being looked at.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "state/viewer.hpp"

namespace hazroute::web {

// Whether this is the address of a guest that is no link.
bool names_a_guest(std::string_view url);

class AddressBar {
 public:
  // `open_link` shows the link of an address as a guest, or throws.
  AddressBar(Browser& browser, Viewer& viewer, std::function<void(std::string_view)> open_link);

  // At the start, and whenever the browser has changed the address. Returns whether guests were sent away
  // because it is no link any more.
  bool changed();
  // After anything that may have shown or left a guest.
  void update();

 private:
  void name_own_work(History history);

  Browser& browser_;
  Viewer& viewer_;
  std::function<void(std::string_view)> open_link_;
  bool embedded_;                   // An embed's history is that of the page around it, and is left alone.
  std::optional<Guest> addressed_;  // While the address is a link: the guest that it showed.
  // A guest without an address has an entry in the history for Back to take away. This is the one before.
  std::optional<std::string> beneath_;
  bool going_back_ = false;  // The page has asked for that itself, and the browser has yet to do it.
};

}  // namespace hazroute::web
