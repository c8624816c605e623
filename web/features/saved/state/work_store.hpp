// The browser's storage as numbered places, each with one piece of work. There is no index that two tabs
// could both change, or that could be lost.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "features/saved/state/saved_format.hpp"
#include "host/browser.hpp"

namespace hazroute::web {

struct StoredWork {
  std::int32_t place = 0;
  std::optional<WorkHeader> header{};  // Absent: damaged, or of a later version.
};

class WorkStore {
 public:
  explicit WorkStore(Browser& browser) : browser_(browser) {}

  // The latest first. It is read again only after `forget`, `put` or `erase`.
  const std::vector<StoredWork>& list();
  void forget() { list_.reset(); }

  [[nodiscard]] std::optional<std::string> text_at(std::int32_t place) const;
  // These two drop copies of unedited files, the oldest first, if that is what it takes.
  std::optional<std::int32_t> free_place();
  bool put(std::int32_t place, std::string_view text);
  void erase(std::int32_t place);

  static std::string key_of(std::int32_t place);

 private:
  // Returns whether it dropped one.
  bool drop_a_copy(std::int32_t copies_to_keep, std::int32_t spared_place);

  Browser& browser_;
  std::optional<std::vector<StoredWork>> list_;
};

}  // namespace hazroute::web
