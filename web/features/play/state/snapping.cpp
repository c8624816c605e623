#include "features/play/state/snapping.hpp"

#include <algorithm>
#include <vector>

#include "hazards/conflicts.hpp"
#include "model/box.hpp"

namespace hazroute::web {
namespace {

// All is worked out along y; for x, the boxes are transposed.
Box lying(Box box, bool along) { return along ? box : Box{box.y, box.x, box.length, box.width}; }

Length last_start(const Instance& instance, const Placement& item, bool along) {
  const Length room = along ? instance.vehicles.front().length : instance.vehicles.front().width;
  return std::max(Length(), room - lying(box_of(instance, item), along).length);
}

// The starts at which the item touches a wall, or something that lies within `slack` of its path. Rising.
std::vector<Length> edges(const Instance& instance, const Layout& others, const Placement& item, bool along,
                          Length slack) {
  const ConflictTable conflicts(instance);
  const Box own = lying(box_of(instance, item), along);
  const Length last = last_start(instance, item, along);
  std::vector<Length> starts{Length(), last};
  for (const Placement& other : others) {
    if (other.customer == item.customer && other.item == item.item) continue;
    const Box box = lying(box_of(instance, other), along);
    const Length gap = conflicts.between(item_of(instance, item), item_of(instance, other)).gap;
    const Length abreast = std::max(own.x - box.x - box.width, box.x - own.x - own.width);
    if (abreast >= gap + slack) continue;
    starts.push_back(box.y + box.length + gap);
    starts.push_back(box.y - gap - own.length);
  }
  std::erase_if(starts, [last](Length start) { return start < Length() || start > last; });
  std::sort(starts.begin(), starts.end());
  return starts;
}

Length snapped_start(const std::vector<Length>& starts, Length wanted, Length reach) {
  const auto away = [wanted](Length start) { return std::max(start - wanted, wanted - start); };
  const Length nearest =
      *std::min_element(starts.begin(), starts.end(), [&](Length a, Length b) { return away(a) < away(b); });
  if (away(nearest) <= reach) return nearest;
  std::int64_t step = 1;
  while (step * 10 <= 2 * reach.raw()) step *= 10;
  return Length((wanted.raw() + step / 2) / step * step);
}

}  // namespace

Placement kept_on_floor(const Instance& instance, Placement item) {
  item.x = std::clamp(item.x, Length(), last_start(instance, item, false));
  item.y = std::clamp(item.y, Length(), last_start(instance, item, true));
  return item;
}

Placement snapped(const Instance& instance, const Layout& others, Placement item, Length reach) {
  const Placement wanted = kept_on_floor(instance, item);
  item.x = snapped_start(edges(instance, others, wanted, false, reach), wanted.x, reach);
  item.y = snapped_start(edges(instance, others, wanted, true, reach), wanted.y, reach);
  return kept_on_floor(instance, item);
}

Placement pushed(const Instance& instance, const Layout& others, Placement item, Towards towards) {
  const bool along = towards == Towards::front || towards == Towards::door;
  const std::vector<Length> starts = edges(instance, others, item, along, Length());
  Length& start = along ? item.y : item.x;
  if (towards == Towards::front || towards == Towards::right_wall) {
    const auto next = std::lower_bound(starts.begin(), starts.end(), start);
    if (next != starts.begin()) start = *std::prev(next);
  } else if (const auto next = std::upper_bound(starts.begin(), starts.end(), start); next != starts.end()) {
    start = *next;
  }
  return item;
}

}  // namespace hazroute::web
