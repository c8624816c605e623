// A list of the visitor's own results in the browser's storage: games, attempts, studies. Each is kept as
// its share link, so it needs no second format, and opens in any version that opens the link.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "host/browser.hpp"

namespace hazroute::web {

struct KeptLink {
  std::string fragment{};
  std::string title{};  // So that a list can be shown without reading its links.
};

class LinkStore {
 public:
  LinkStore(Browser& browser, std::string key) : browser_(browser), key_(std::move(key)) {}

  // Read afresh each time, since another tab may have added to it.
  [[nodiscard]] std::vector<KeptLink> all() const;
  void replace_all(const std::vector<KeptLink>& links);
  // Puts `link` first, in place of the fragment `replaced`, and forgets the oldest beyond `most`. A link
  // without a fragment only removes.
  void put_first(const KeptLink& link, std::string_view replaced, std::size_t most);

  // Storage is full or blocked, so the latest changes last only until the page is left.
  [[nodiscard]] bool refused() const { return !unstored_.empty(); }

 private:
  Browser& browser_;
  std::string key_;
  std::string unstored_;
};

}  // namespace hazroute::web
