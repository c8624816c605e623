// The page without its views: the features' own state on a fake browser, wired as web/features wires it.
#pragma once

#include <string>

#include "features/compare/state/compare_link.hpp"
#include "features/lessons/state/course.hpp"
#include "features/links/state/address_bar.hpp"
#include "features/links/state/shared_result.hpp"
#include "features/play/state/games.hpp"
#include "features/saved/state/autosave.hpp"
#include "support/fake_browser.hpp"

namespace hazroute::web {

// What outlasts a reload.
struct Profile {
  std::map<std::string, std::string> storage{};
  std::string address = "https://example.org/";
  std::vector<std::string> history{};
};

struct BrowserWith : test::FakeBrowser {
  explicit BrowserWith(const Profile& profile) {
    storage = profile.storage;
    address = profile.address;
    history = profile.history;
  }
};

struct Tab {
  explicit Tab(const Profile& profile = {}) : browser(profile) {
    browser.on_message = [this](WorkerId worker, std::span<const std::uint8_t> message) {
      workspace.pool().deliver(worker, message);
      update();
    };
    address_bar.changed();
    settle();
  }

  [[nodiscard]] Profile profile() const { return {browser.storage, browser.address, browser.history}; }

  void update() {
    if (workspace.shown().empty()) autosave.resume();
    workspace.update();
    inspection.update();
    course.update();
    games.update();
    comparison.update();
    result.update();
    address_bar.update();
    autosave.update();
  }

  // Lets the workers and the browser do all that they have been asked.
  void settle() {
    update();
    if (std::exchange(browser.asked_to_go_back, false)) press_back();
    while (browser.work_once()) update();
    update();
  }

  // The browser's own button. At the first entry it would leave the site, which is as good as a reload.
  void press_back() {
    if (browser.history.empty()) return;
    browser.address = browser.history.back();
    browser.history.pop_back();
    address_bar.changed();
    update();
  }

  void follow(const Link& link) {
    browser.set_fragment(link_fragment(link), History::push);
    address_bar.changed();
  }

  void open(const Link& link) {
    course.leave();
    if (const std::optional<Challenge> challenge = challenge_in(link)) {
      workspace.show_guest(GuestKind::link, challenge->subject, setup_of(Preset::paper).spec);
      games.play(*challenge);
    } else if (!open_comparison(link, comparison, [this](const Link& behind) { result.open(behind); })) {
      result.open(link);
    }
  }

  BrowserWith browser;
  Workspace workspace{browser};
  Autosave autosave{browser, workspace};
  SharedResult result{workspace};
  AddressBar address_bar{browser, workspace, [this](std::string_view url) { open(read_link(url)); }};
  inside::Inspection inspection{workspace.pool(), workspace.player()};
  lessons::Course course{workspace, inspection};
  Games games{workspace.pool()};
  Comparison comparison{workspace};
};

}  // namespace hazroute::web
