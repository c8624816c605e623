#include "features/lessons/state/two_items.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "check/checker.hpp"
#include "hazards/conflicts.hpp"
#include "packing/box_geometry.hpp"

namespace hazroute::web::lessons {
namespace {

constexpr std::int64_t least_pitches_across = 10;

Route first_two(const Instance& instance) {
  Route route;
  for (CustomerIndex customer = 0; customer < count_of(instance.customers); ++customer) {
    for (std::int32_t item = 0; item < count_of(instance.customers[customer].items); ++item) {
      if (route.placements.size() == 2) return route;
      if (item == 0) route.customers.push_back(customer);
      route.placements.push_back({customer, item});
    }
  }
  return route;
}

Length apart(Length a, Length b) { return std::max(a - b, b - a); }

}  // namespace

bool has_two_items(const Instance& instance) { return first_two(instance).placements.size() == 2; }

TwoItems::TwoItems(std::shared_ptr<const Instance> instance, const TwoItemsView& view)
    : euclidean(view.euclidean),
      corner_line(view.corner_line),
      instance_(std::move(instance)),
      route_(first_two(*instance_)),
      needed_(
          ConflictTable(*instance_)
              .between(item_of(*instance_, route_.placements[0]), item_of(*instance_, route_.placements[1]))
              .gap) {
  put(0, {view.corners[0], view.corners[1]});
  put(1, {view.corners[2], view.corners[3]});
}

TwoItemsView TwoItems::view() const {
  return {{box(0).x, box(0).y, box(1).x, box(1).y}, euclidean, corner_line};
}

Length TwoItems::pitch() const {
  std::int64_t pitch = 1;
  while (pitch * 10 * least_pitches_across <= instance_->vehicles.front().width.raw()) pitch *= 10;
  return Length(pitch);
}

void TwoItems::move(std::int32_t which, drawing::FloorPoint corner) {
  const Length step = pitch();
  const auto snapped = [step](Length at) { return step * ((at.raw() + step.raw() / 2) / step.raw()); };
  put(which, {snapped(corner.x), snapped(corner.y)});
}

void TwoItems::put(std::int32_t which, drawing::FloorPoint corner) {
  const Box size = box(which);
  Placement& placement = route_.placements[which];
  placement.x = std::max(std::min(corner.x, instance_->vehicles.front().width - size.width), Length());
  placement.y = std::max(std::min(corner.y, instance_->vehicles.front().length - size.length), Length());
}

Length TwoItems::gap_across() const {
  return std::max({box(0).x - boxes::x_end(box(1)), box(1).x - boxes::x_end(box(0)), Length()});
}

Length TwoItems::gap_along() const {
  return std::max({box(0).y - boxes::y_end(box(1)), box(1).y - boxes::y_end(box(0)), Length()});
}

Length TwoItems::gap() const { return boxes::gap_between(box(0), box(1)); }

double TwoItems::euclidean_gap() const {
  const double across = to_units(gap_across());
  const double along = to_units(gap_along());
  return std::sqrt(across * across + along * along);
}

Length TwoItems::corner_distance() const {
  return std::max(apart(box(0).x, box(1).x), apart(box(0).y, box(1).y));
}

bool TwoItems::overlap() const { return boxes::overlap(box(0), box(1)); }

bool TwoItems::allowed() const {
  const std::vector<Violation> violations = check_plan(*instance_, Plan{{route_}});
  return std::none_of(violations.begin(), violations.end(), [](const Violation& one) {
    return one.kind == ViolationKind::overlap || one.kind == ViolationKind::too_close ||
           one.kind == ViolationKind::total_conflict;
  });
}

}  // namespace hazroute::web::lessons
