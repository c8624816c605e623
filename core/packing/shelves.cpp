#include "packing/shelves.hpp"

#include <algorithm>

#include "packing/box_geometry.hpp"

namespace hazroute {

void Shelves::clear() {
  line_ = Length();
  available_.clear();
  fixed_lines_.clear();
}

std::int32_t Shelves::usable() const {
  std::int32_t count = count_of(available_);
  while (count > 0 && available_[count - 1].y >= line_) --count;
  return count;
}

void Shelves::open_shelf() {
  for (Box& rectangle : available_) rectangle.length = std::min(rectangle.length, line_ - rectangle.y);
  std::erase_if(available_, boxes::is_empty);
  if (line_ > Length()) fixed_lines_.push_back(line_);
  available_.push_back({Length(), line_, width_, length_ - line_});
}

void Shelves::use(std::int32_t rectangle, const Box& item) {
  const Box used = available_[rectangle];
  available_.erase(available_.begin() + rectangle);
  // Only the Top and the Right of one item ever overlap. Cutting one back to exclude all of the other is what
  // keeps the layout guillotine.
  for (Box& other : available_) {
    if (!boxes::overlap(other, used)) continue;
    if (other.x < used.x) {
      other.width = used.x - other.x;
    } else {
      other.length = used.y - other.y;
    }
  }
  std::erase_if(available_, boxes::is_empty);
  add({used.x, boxes::y_end(item), used.width, boxes::y_end(used) - boxes::y_end(item)});
  add({boxes::x_end(item), used.y, boxes::x_end(used) - boxes::x_end(item), used.length});
  line_ = std::max(line_, boxes::y_end(item));
}

void Shelves::add(const Box& rectangle) {
  if (boxes::is_empty(rectangle)) return;
  available_.insert(std::upper_bound(available_.begin(), available_.end(), rectangle, boxes::starts_before),
                    rectangle);
}

}  // namespace hazroute
