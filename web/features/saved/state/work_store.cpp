#include "features/saved/state/work_store.hpp"

#include <algorithm>

namespace hazroute::web {
namespace {

constexpr std::int32_t places = 200;
constexpr std::int32_t most_copies = 10;
// More than any browser stores: dropping copies would not help.
constexpr std::size_t hopeless_bytes = std::size_t{5} << 20;

}  // namespace

std::string WorkStore::key_of(std::int32_t place) { return "work." + std::to_string(place); }

const std::vector<StoredWork>& WorkStore::list() {
  if (list_) return *list_;
  std::vector<StoredWork>& works = list_.emplace();
  for (std::int32_t place = 1; place <= places; ++place) {
    if (const std::optional<std::string> text = text_at(place))
      works.push_back({place, read_work_header(*text)});
  }
  const auto sequence = [](const StoredWork& one) { return one.header ? one.header->sequence : -1; };
  std::stable_sort(works.begin(), works.end(), [&](auto& a, auto& b) { return sequence(a) > sequence(b); });
  return works;
}

std::optional<std::string> WorkStore::text_at(std::int32_t place) const {
  return browser_.load(key_of(place));
}

std::optional<std::int32_t> WorkStore::free_place() {
  forget();
  drop_a_copy(count_of(list()) < places ? most_copies - 1 : 0, 0);
  for (std::int32_t place = 1; place <= places; ++place) {
    const auto here = [place](const StoredWork& one) { return one.place == place; };
    if (std::none_of(list().begin(), list().end(), here)) return place;
  }
  return std::nullopt;
}

bool WorkStore::put(std::int32_t place, std::string_view text) {
  while (!browser_.store(key_of(place), text)) {
    forget();
    if (text.size() > hopeless_bytes || !drop_a_copy(0, place)) return false;
  }
  if (list_) {
    std::erase_if(*list_, [place](const StoredWork& one) { return one.place == place; });
    list_->insert(list_->begin(), {place, read_work_header(text)});
  }
  return true;
}

void WorkStore::erase(std::int32_t place) {
  browser_.erase(key_of(place));
  forget();
}

bool WorkStore::drop_a_copy(std::int32_t copies_to_keep, std::int32_t spared_place) {
  std::vector<std::int32_t> copies;
  for (const StoredWork& work : list()) {
    if (work.header && !work.header->edited && work.place != spared_place) copies.push_back(work.place);
  }
  if (count_of(copies) <= copies_to_keep) return false;
  erase(copies.back());
  return !text_at(copies.back());
}

}  // namespace hazroute::web
