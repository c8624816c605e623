#include "packing/balancing.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "model/fleet.hpp"
#include "packing/box_geometry.hpp"
#include "packing/load_weights.hpp"

namespace hazroute {
namespace {

// The work is cubic in them at worst.
constexpr std::int32_t most_items_to_balance = 200;
constexpr std::int32_t balancing_rounds = 3;
// Without a target, the middle of the floor only settles which way round a load stands.
constexpr double weight_of_middle = 0.02;
constexpr double least_gain_in_balance = 1e-6;

struct Parcel {
  Placement placement{};
  Box box{};
  double weight = 0;
  std::int32_t hazard = 0;
  std::int32_t tier = 0;  // No parcel may stand between the door and one of a higher tier.
};
using Parcels = std::vector<Parcel>;

// Negative where the two overlap in that direction.
Length room_across(const Box& a, const Box& b) {
  return std::max(a.x - boxes::x_end(b), b.x - boxes::x_end(a));
}
Length room_along(const Box& a, const Box& b) {
  return std::max(a.y - boxes::y_end(b), b.y - boxes::y_end(a));
}

void sort_from_front(Parcels& parcels) {
  std::sort(parcels.begin(), parcels.end(),
            [](const Parcel& a, const Parcel& b) { return boxes::starts_before(a.box, b.box); });
}

class Balancer {
 public:
  Balancer(const Cargo& cargo, const Vehicle& vehicle) : cargo_(cargo), vehicle_(vehicle) {
    while (step_ * 1000 <= vehicle.width.raw()) step_ *= 10;
  }

  [[nodiscard]] Parcels balanced(Parcels parcels) const {
    push_to_the_front(parcels);
    push_to_the_side(parcels);
    push_to_the_front(parcels);
    for (std::int32_t round = 0; round < balancing_rounds; ++round) {
      slide_along(parcels);
      slide_across(parcels, 0, count_of(parcels));
      move_bands(parcels);
      swap_equals(parcels);
    }
    slide_along(parcels);
    sort_from_front(parcels);
    return parcels;
  }

  // The same load with the door at the other end.
  [[nodiscard]] Parcels turned_round(Parcels parcels) const {
    for (Parcel& one : parcels) one.box.y = vehicle_.length - boxes::y_end(one.box);
    return parcels;
  }

  [[nodiscard]] double imbalance(const Parcels& parcels) const { return imbalance(centre_of(parcels)); }

 private:
  static Centre centre_of(std::span<const Parcel> parcels) {
    double total = 0;
    Centre moment;
    for (const Parcel& one : parcels) {
      total += one.weight;
      moment.x += one.weight * (to_units(one.box.x) + to_units(one.box.width) / 2);
      moment.y += one.weight * (to_units(one.box.y) + to_units(one.box.length) / 2);
    }
    return total > 0 ? Centre{moment.x / total, moment.y / total} : Centre();
  }

  [[nodiscard]] double imbalance(Centre centre) const {
    const double across = centre.x / to_units(vehicle_.width) - 0.5;
    const double length = to_units(vehicle_.length);
    const double along = (centre.y - target_.value_or(length / 2)) / length;
    return across * across + (target_ ? 1 : weight_of_middle) * along * along;
  }

  [[nodiscard]] Length gap(const Parcel& a, const Parcel& b) const {
    return cargo_.between_hazards(a.hazard, b.hazard).gap;
  }

  // Whether the two would break the unloading order if they stood in one lane.
  static bool out_of_order(const Parcel& a, const Parcel& b) {
    return a.tier != b.tier && (a.tier < b.tier) != (a.box.y < b.box.y);
  }

  [[nodiscard]] bool stands_well(const Parcels& parcels, const Parcel& one) const {
    return std::all_of(parcels.begin(), parcels.end(), [&](const Parcel& other) {
      if (&other == &one) return true;
      const Length across = room_across(one.box, other.box);
      return std::max(across, room_along(one.box, other.box)) >= gap(one, other) &&
             (across >= Length() || !out_of_order(one, other));
    });
  }

  // Two parcels side by side may pass each other, which is harmless: they are in different lanes.
  void push_to_the_front(Parcels& parcels) const {
    sort_from_front(parcels);
    for (auto one = parcels.begin(); one != parcels.end(); ++one) {
      one->box.y = Length();
      for (auto other = parcels.begin(); other != one; ++other) {
        if (room_across(one->box, other->box) < gap(*one, *other))
          one->box.y = std::max(one->box.y, boxes::y_end(other->box) + gap(*one, *other));
      }
    }
    sort_from_front(parcels);
  }

  void push_to_the_side(Parcels& parcels) const {
    std::stable_sort(parcels.begin(), parcels.end(),
                     [](const Parcel& a, const Parcel& b) { return a.box.x < b.box.x; });
    for (auto one = parcels.begin(); one != parcels.end(); ++one) {
      one->box.x = Length();
      for (auto other = parcels.begin(); other != one; ++other) {
        const bool abreast = room_along(one->box, other->box) < gap(*one, *other);
        if (abreast || out_of_order(*one, *other))
          one->box.x =
              std::max(one->box.x, boxes::x_end(other->box) + (abreast ? gap(*one, *other) : Length()));
      }
    }
  }

  // In round figures, which a loader can measure.
  [[nodiscard]] Length rounded(double units) const {
    return Length(std::llround(units * thousandths / static_cast<double>(step_)) * step_);
  }

  void slide_along(Parcels& parcels) const {
    if (!target_) return;
    Length ahead = vehicle_.length;
    Length behind = vehicle_.length;
    for (const Parcel& one : parcels) {
      ahead = std::min(ahead, one.box.y);
      behind = std::min(behind, vehicle_.length - boxes::y_end(one.box));
    }
    const Length by = std::clamp(rounded(*target_ - centre_of(parcels).y), -ahead, behind);
    for (Parcel& one : parcels) one.box.y += by;
  }

  // Keeps a change to the parcels from `first` to `end` if it is allowed and better.
  template <typename Change>
  void try_change(Parcels& parcels, std::int32_t first, std::int32_t end, const Change& change) const {
    const double before = imbalance(parcels);
    const std::span<Parcel> band = std::span(parcels).subspan(first, end - first);
    const Parcels old(band.begin(), band.end());
    for (Parcel& one : band) change(one.box);
    const auto is_fine = [&](const Parcel& one) { return stands_well(parcels, one); };
    if (imbalance(parcels) > before - least_gain_in_balance ||
        !std::all_of(band.begin(), band.end(), is_fine))
      std::copy(old.begin(), old.end(), band.begin());
  }

  // The free width on either side of those parcels.
  [[nodiscard]] std::pair<Length, Length> margins(const Parcels& parcels, std::int32_t first,
                                                  std::int32_t end) const {
    std::pair sides(vehicle_.width, vehicle_.width);
    for (const Parcel& one : std::span(parcels).subspan(first, end - first))
      sides = {std::min(sides.first, one.box.x),
               std::min(sides.second, vehicle_.width - boxes::x_end(one.box))};
    return sides;
  }

  // As far as brings the whole load onto the middle line, or as the walls allow.
  void slide_across(Parcels& parcels, std::int32_t first, std::int32_t end) const {
    const auto weight_of = [&](std::int32_t from, std::int32_t to) {
      return std::accumulate(parcels.begin() + from, parcels.begin() + to, 0.0,
                             [](double sum, const Parcel& one) { return sum + one.weight; });
    };
    if (weight_of(first, end) == 0) return;
    const double width = to_units(vehicle_.width);
    const double wanted =
        (width / 2 - centre_of(parcels).x) * weight_of(0, count_of(parcels)) / weight_of(first, end);
    const std::pair<Length, Length> sides = margins(parcels, first, end);
    const Length by = std::clamp(rounded(std::clamp(wanted, -width, width)), -sides.first, sides.second);
    try_change(parcels, first, end, [by](Box& box) { box.x += by; });
  }

  // A band ends where no parcel reaches into the next. It is moved alone, and with all those behind it.
  void move_bands(Parcels& parcels) const {
    sort_from_front(parcels);
    const std::int32_t size = count_of(parcels);
    for (std::int32_t first = 0, end = 0; first < size; first = end) {
      Length reach = boxes::y_end(parcels[first].box);
      for (end = first + 1; end < size && parcels[end].box.y < reach; ++end)
        reach = std::max(reach, boxes::y_end(parcels[end].box));
      for (const std::int32_t last : {end, size}) {
        const std::pair<Length, Length> sides = margins(parcels, first, last);
        const Length span = vehicle_.width + sides.first - sides.second;
        try_change(parcels, first, last, [span](Box& box) { box.x = span - boxes::x_end(box); });
        slide_across(parcels, first, last);
      }
    }
  }

  // Parcels of one size and different weights trade places.
  void swap_equals(Parcels& parcels) const {
    double total = 0;
    for (const Parcel& one : parcels) total += one.weight;
    Centre centre = centre_of(parcels);
    for (auto a = parcels.begin(); a != parcels.end(); ++a) {
      for (auto b = a + 1; b != parcels.end(); ++b) {
        if (a->box.width != b->box.width || a->box.length != b->box.length) continue;
        const double share = (a->weight - b->weight) / total;
        const Centre moved{centre.x + share * to_units(b->box.x - a->box.x),
                           centre.y + share * to_units(b->box.y - a->box.y)};
        if (imbalance(moved) > imbalance(centre) - least_gain_in_balance) continue;
        std::swap(a->box, b->box);
        if (stands_well(parcels, *a) && stands_well(parcels, *b)) {
          centre = moved;
        } else {
          std::swap(a->box, b->box);
        }
      }
    }
  }

  const Cargo& cargo_;
  const Vehicle& vehicle_;
  std::optional<double> target_ = target_along(vehicle_);
  std::int64_t step_ = 1;  // Raw: a power of ten, at most a hundredth of the width.
};

Parcels parcels_of(const Instance& instance, const Cargo& cargo, const Route& route) {
  Parcels parcels;
  for (const Placement& placement : route.placements) {
    const auto stop = static_cast<std::int32_t>(
        std::find(route.customers.begin(), route.customers.end(), placement.customer) -
        route.customers.begin());
    const std::int32_t tier = instance.service == Service::collection ? stop : -stop;
    parcels.push_back({placement, box_of(instance, placement), to_units(*item_of(instance, placement).weight),
                       cargo.items_of(placement.customer)[placement.item].hazard,
                       instance.unloading_order ? tier : 0});
  }
  return parcels;
}

}  // namespace

void balance_load(const Instance& instance, const Cargo& cargo, Route& route) {
  if (count_of(route.placements) > most_items_to_balance || !centre_of_gravity(instance, route.placements))
    return;
  const Balancer balancer(cargo, vehicle_of(instance, route));
  const Parcels given = parcels_of(instance, cargo, route);
  Parcels best = balancer.balanced(given);
  if (!instance.unloading_order) {
    Parcels other = balancer.balanced(balancer.turned_round(given));
    if (balancer.imbalance(other) < balancer.imbalance(best) - least_gain_in_balance) best = std::move(other);
  }
  if (balancer.imbalance(best) > balancer.imbalance(given) - least_gain_in_balance) return;
  route.placements.clear();
  for (Parcel& one : best) {
    one.placement.x = one.box.x;
    one.placement.y = one.box.y;
    route.placements.push_back(one.placement);
  }
}

}  // namespace hazroute
