// What is known of each load that was tried, by the key of its summary.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "packing/load_verdict.hpp"
#include "packing/strong/lot.hpp"

namespace hazroute {

class LoadCache {
 public:
  struct Entry {
    std::uint64_t key = 0;  // 0 marks a free slot; it is the key of the empty load, which needs none.
    float promise = 0;
    float least_left_out = 1;
    std::int32_t first_word = -1;
    std::uint16_t last_used = 0;
    std::uint8_t failures = 0;
    Verdict verdict = Verdict::not_found;
  };

  // Beyond `capacity` entries, `tidy` forgets those least missed. A layout counts as a quarter of an entry
  // for each piece.
  explicit LoadCache(std::int32_t capacity = 500'000);

  [[nodiscard]] const Entry* find(std::uint64_t key) const {
    const Entry& entry = slots_[slot_of(key)];
    return entry.key == 0 ? nullptr : &entry;
  }
  // Adds the entry if it is new, and keeps it through the next `tidy`. The next `use` may move it.
  Entry& use(std::uint64_t key);

  void store(Entry& entry, const Lot& lot, const Spots& spots);
  // The stored spots of the lot's pieces, which must all be in the entry's load.
  void recall(const Entry& entry, const Lot& lot, Spots& spots) const;

  void tidy();
  [[nodiscard]] std::int32_t size() const { return count_; }

 private:
  [[nodiscard]] std::size_t slot_of(std::uint64_t key) const {
    auto slot = static_cast<std::size_t>(key >> 32U) & mask_;
    while (slots_[slot].key != key && slots_[slot].key != 0) slot = (slot + 1) & mask_;
    return slot;
  }
  [[nodiscard]] std::span<const std::int32_t> words_of(const Entry& entry) const;
  [[nodiscard]] std::int32_t weight() const { return count_ + count_of(words_) / words_per_entry; }
  void grow();
  void forget(std::int32_t patience);
  void keep_layouts_of(std::vector<Entry>& entries);

  static constexpr std::int32_t words_per_entry = 12;

  std::int32_t capacity_;
  std::vector<Entry> slots_;
  std::size_t mask_;
  // Each layout is its number of pieces, then kind, x and y for each, with y doubled and 1 added if turned.
  std::vector<std::int32_t> words_;
  std::int32_t count_ = 0;
  std::uint16_t era_ = 1;
  std::int32_t used_in_era_ = 0;
};

}  // namespace hazroute
