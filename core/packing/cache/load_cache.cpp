#include "packing/cache/load_cache.hpp"

#include <algorithm>
#include <utility>

namespace hazroute {

LoadCache::LoadCache(std::int32_t capacity) : capacity_(capacity), slots_(1024), mask_(slots_.size() - 1) {}

LoadCache::Entry& LoadCache::use(std::uint64_t key) {
  if (count_ > count_of(slots_) / 8 * 5) grow();
  Entry& entry = slots_[slot_of(key)];
  if (entry.key == 0) ++count_;
  if (entry.key == 0 || entry.last_used != era_) ++used_in_era_;
  entry.key = key;
  entry.last_used = era_;
  return entry;
}

void LoadCache::store(Entry& entry, const Lot& lot, const Spots& spots) {
  entry.verdict = Verdict::packed;
  entry.first_word = count_of(words_);
  words_.push_back(count_of(spots));
  for (std::int32_t piece = 0; piece < count_of(spots); ++piece) {
    const Spot spot = spots[piece];
    words_.insert(words_.end(), {lot[piece].kind, spot.x, 2 * spot.y + (spot.turned ? 1 : 0)});
  }
  used_in_era_ += 3 * count_of(spots) / words_per_entry;
}

std::span<const std::int32_t> LoadCache::words_of(const Entry& entry) const {
  if (entry.first_word < 0) return {};
  return std::span(words_).subspan(entry.first_word, 1 + 3 * words_[entry.first_word]);
}

void LoadCache::recall(const Entry& entry, const Lot& lot, Spots& spots) const {
  spots.clear();
  const std::span<const std::int32_t> words = words_of(entry);
  for (std::size_t word = 1; word < words.size() && count_of(spots) < lot.size(); word += 3) {
    if (words[word] != lot[count_of(spots)].kind) continue;
    spots.push_back({words[word + 1], words[word + 2] / 2, words[word + 2] % 2 == 1});
  }
}

void LoadCache::grow() {
  const std::vector<Entry> old = std::exchange(slots_, std::vector<Entry>(2 * slots_.size()));
  mask_ = slots_.size() - 1;
  for (const Entry& entry : old) {
    if (entry.key != 0) slots_[slot_of(entry.key)] = entry;
  }
}

void LoadCache::tidy() {
  for (std::int32_t patience = 2; patience >= 0 && weight() > capacity_; --patience) forget(patience);
  if (used_in_era_ < capacity_ / 8) return;
  used_in_era_ = 0;
  ++era_;
}

// The more attempts a load took, the longer it is kept.
void LoadCache::forget(std::int32_t patience) {
  std::vector<Entry> kept;
  kept.reserve(count_);
  for (Entry& slot : slots_) {
    const Entry entry = std::exchange(slot, {});
    const std::int32_t age = static_cast<std::uint16_t>(era_ - entry.last_used);
    if (entry.key != 0 && age <= patience * (1 + entry.failures * entry.failures / 2)) kept.push_back(entry);
  }
  keep_layouts_of(kept);
  for (const Entry& entry : kept) slots_[slot_of(entry.key)] = entry;
  count_ = count_of(kept);
}

// In place: a new buffer each time would fragment the heap, and WebAssembly gives no memory back.
void LoadCache::keep_layouts_of(std::vector<Entry>& entries) {
  const auto others =
      std::partition(entries.begin(), entries.end(), [](const Entry& one) { return one.first_word >= 0; });
  const std::span<Entry> packed = std::span(entries).first(others - entries.begin());
  std::sort(packed.begin(), packed.end(),
            [](const Entry& a, const Entry& b) { return a.first_word < b.first_word; });
  std::int32_t end = 0;
  for (Entry& entry : packed) {
    const std::span<const std::int32_t> words = words_of(entry);
    entry.first_word = end;
    for (const std::int32_t word : words) words_[end++] = word;
  }
  words_.resize(end);
}

}  // namespace hazroute
