// A way to pack one load, in attempts that grow longer. CachedPacker decides how many a load gets.
#pragma once

#include <span>

#include "packing/load_verdict.hpp"
#include "packing/strong/lot.hpp"

namespace hazroute {

// Attempts count from 0. Up to this one, each is three times as long as the one before.
inline constexpr std::int32_t longest_attempt = 6;

class LoadSearch {
 public:
  LoadSearch() = default;
  LoadSearch(const LoadSearch&) = delete;
  LoadSearch& operator=(const LoadSearch&) = delete;
  virtual ~LoadSearch() = default;

  // Both must stay as they are until the last attempt.
  virtual void begin(std::span<const CustomerIndex> route, const Lot& lot) = 0;
  // `impossible` means that no further attempt can succeed. Fills `spots` when the verdict is `packed`.
  virtual Verdict attempt(std::int32_t number, Spots& spots) = 0;
  // The least share of the floor that an attempt has left out since `begin`.
  [[nodiscard]] virtual float least_left_out() const = 0;

  // For a load that was packed; `spots` is empty for one that `sure_items` covers.
  virtual Layout layout(std::span<const CustomerIndex> route, const Lot& lot, Spots spots) = 0;
  // Whether it takes any valid spots as its own: those of a larger load, or of another island.
  [[nodiscard]] virtual bool takes_any_layout() const = 0;
  // It packs any load of at most this many items.
  [[nodiscard]] virtual std::int32_t sure_items() const = 0;
};

}  // namespace hazroute
