#include "features/links/state/address_bar.hpp"

#include <utility>

#include "features/links/state/addresses.hpp"
#include "io/link/link.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view guest_fragment = "guest";

}  // namespace

bool names_a_guest(std::string_view url) { return url.ends_with("#" + std::string(guest_fragment)); }

AddressBar::AddressBar(Browser& browser, Viewer& viewer, std::function<void(std::string_view)> open_link)
    : browser_(browser),
      viewer_(viewer),
      open_link_(std::move(open_link)),
      embedded_(embed_of(browser.url()).has_value()) {}

bool AddressBar::changed() {
  const std::string url = browser_.url();
  const bool asked_for = std::exchange(going_back_, false);
  if (std::exchange(beneath_, std::nullopt) == url) {
    if (!asked_for) viewer_.go_back();
    return false;
  }
  addressed_.reset();
  if (is_link(url)) {
    open_link_(url);
    addressed_ = viewer_.guest();
    return false;
  }
  // After a reload or Forward, that guest is no more.
  if (names_a_guest(url)) name_own_work(History::replace);
  const bool had_guests = viewer_.guest().present();
  while (viewer_.guest().present()) viewer_.go_back();
  return had_guests;
}

void AddressBar::update() {
  if (embedded_ || going_back_) return;
  if (addressed_ && !addressed_->present()) {
    // The visitor has moved on, so a reload must not bring the link back. Back does.
    addressed_.reset();
    name_own_work(std::exchange(beneath_, std::nullopt) ? History::replace : History::push);
  }
  const bool needs_entry = viewer_.guest().present() && !(addressed_ && addressed_->on_screen());
  if (needs_entry == beneath_.has_value()) return;
  if (needs_entry) {
    beneath_ = browser_.url();
    browser_.set_fragment(guest_fragment, History::push);
  } else if (names_a_guest(browser_.url())) {
    going_back_ = true;
    browser_.go_back();
  } else {
    beneath_.reset();  // The browser refused the entry.
  }
}

void AddressBar::name_own_work(History history) {
  browser_.set_fragment("", history);
  // A saved page without a fragment stands for the link that it holds.
  if (is_link(browser_.url())) browser_.set_fragment("own", History::replace);
}

}  // namespace hazroute::web
