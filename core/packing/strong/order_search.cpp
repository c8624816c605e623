#include "packing/strong/order_search.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace hazroute {
namespace {

template <typename Floor, typename Variant>
void use(Variant& variant, const Lot& lot) {
  if (!std::holds_alternative<Floor>(variant)) variant.template emplace<Floor>();
  std::get<Floor>(variant).reset(lot);
}

template <typename Floor, typename Variant>
bool use_if_it_holds(Variant& variant, const Lot& lot) {
  if (Floor::holds(lot)) use<Floor>(variant, lot);
  return Floor::holds(lot);
}

}  // namespace

void OrderSearch::begin(const Lot& lot, bool fresh) {
  lot_ = lot;
  if (!use_if_it_holds<LaneFloor<std::int8_t, 16>>(floor_, lot_) &&
      !use_if_it_holds<LaneFloor<std::int8_t, 32>>(floor_, lot_) &&
      !use_if_it_holds<LaneFloor<std::int16_t, 16>>(floor_, lot_) &&
      !use_if_it_holds<LaneFloor<std::int16_t, 32>>(floor_, lot_)) {
    use<ListFloor>(floor_, lot_);
  }
  losses_.clear();
  any_turnable_ = false;
  for (const Piece& piece : lot_.pieces()) {
    const auto area = static_cast<double>(area_of(piece));
    losses_.push_back(area * area);
    any_turnable_ = any_turnable_ || piece.turnable;
  }
  patience_ = 0;
  fresh_ = fresh;
  least_left_out_ = 1;
  work_->charge(100 + 20 * std::int64_t{lot_.size()});
}

bool OrderSearch::search(std::int64_t ticks) {
  const std::int64_t until = work_->ticks() + ticks;
  return std::visit([this, until](auto& floor) { return search_on(floor, until); }, floor_);
}

Spots OrderSearch::spots() const {
  Spots spots(lot_.size());
  for (const Step& step : current_.steps) spots[step.piece] = step.spot;
  return spots;
}

template <typename Floor>
bool OrderSearch::search_on(Floor& floor, std::int64_t until) {
  const std::int64_t full_patience =
      std::min(std::int64_t{lot_.size()} * lot_.size() / 4 + 2, std::int64_t{400});
  do {
    if (patience_-- == 0) {
      if (!fresh_ && lot_.top_tier() > 0) {
        lot_.reverse_tiers();
        floor.reset(lot_);
      }
      sort_anew();
      fill(floor, current_, 0, std::numeric_limits<double>::max());
    } else {
      trial_ = current_;
      if (!fill(floor, trial_, change(trial_), current_.loss)) continue;
      std::swap(current_, trial_);
      if (current_.loss == trial_.loss) continue;
    }
    if (current_.loss == 0) return true;
    patience_ = full_patience;
    note_left_out();
  } while (work_->ticks() < until);
  return false;
}

template <typename Floor>
bool OrderSearch::fill(Floor& floor, Order& order, std::int32_t from, double worst_loss) {
  const std::int32_t count = lot_.size();
  std::int64_t ticks = 60 + 4 * from;
  floor.clear();
  order.loss = 0;
  order.first_miss = count - 1;
  for (std::int32_t index = 0; index < count && order.loss <= worst_loss; ++index) {
    Step& step = order.steps[index];
    if (index >= from) {
      Contact best;
      for (const bool second : {false, true}) {
        if (second && step.turn != Turn::either && best.score >= 0) break;
        const bool turned = second != (step.turn == Turn::turned);
        if (!lot_.can_stand(step.piece, turned)) continue;
        ticks += floor.find(step.piece, turned, best);
      }
      step.stands = best.score >= 0;
      step.spot = best.spot;
    }
    if (step.stands) {
      floor.put(step.piece, step.spot);
    } else {
      order.first_miss = std::min(order.first_miss, index);
      order.loss += losses_[step.piece];
    }
  }
  work_->charge(ticks);
  return order.loss <= worst_loss;
}

void OrderSearch::sort_anew() {
  const auto floor_width = static_cast<float>(lot_.grid().width());
  const auto floor_length = static_cast<float>(lot_.grid().length());
  const bool by_outline = fresh_ || random_->below(3) != 0;
  const float noise = fresh_ ? 0.0F : 0.4F;
  // Rows of equal pallets often need all of them the same way round, which contact alone does not find.
  const std::int32_t turning = any_turnable_ && !fresh_ ? random_->below(8) : 0;
  const float tier_weight = fresh_ ? 4.0F : 0.3F + 2 * static_cast<float>(random_->fraction());
  current_.steps.clear();
  for (std::int32_t index = 0; index < lot_.size(); ++index) {
    const Piece& piece = lot_[index];
    float width = static_cast<float>(piece.width) / floor_width;
    float length = static_cast<float>(piece.length) / floor_length;
    if (piece.turnable) {
      width = static_cast<float>(std::min(piece.width, piece.length)) / floor_width;
      length = static_cast<float>(std::max(piece.width, piece.length)) / floor_length;
    }
    const float size = by_outline ? width + length : std::max(width, length);
    Step step{index};
    step.sort_key = size * (1 + noise * static_cast<float>(random_->fraction())) -
                    tier_weight * static_cast<float>(piece.tier);
    if (turning >= 5 && piece.turnable) {
      const bool wide = turning == 5 || (turning == 6 && random_->below(2) == 0);
      step.turn = wide == (piece.width > piece.length) ? Turn::straight : Turn::turned;
    }
    current_.steps.push_back(step);
  }
  std::sort(current_.steps.begin(), current_.steps.end(), [](const Step& a, const Step& b) {
    return a.sort_key != b.sort_key ? a.sort_key > b.sort_key : a.piece < b.piece;
  });
  fresh_ = false;
  work_->charge(25 * std::int64_t{lot_.size()});
}

std::int32_t OrderSearch::change(Order& order) {
  const auto steps = order.steps.begin();
  const std::int32_t miss = order.first_miss;
  // Only a change before the first miss can make room for it.
  const std::int32_t early = random_->below(std::max(miss, 1));
  const std::int32_t kind = random_->below(any_turnable_ ? 10 : 8);
  const std::int32_t other = kind == 0 ? miss : partner_of(order, early);
  Step& step = steps[early];
  const bool twins = alike(lot_[step.piece], lot_[steps[other].piece]);
  if (lot_[step.piece].turnable && (kind >= 8 || twins)) {
    step.turn = step.spot.turned ? Turn::straight : Turn::turned;
    return early;
  }
  const auto [low, high] = std::minmax(early, other);
  if (kind >= 3) {
    std::swap(steps[low], steps[high]);
  } else if (kind == 0 || random_->below(2) == 0) {
    std::rotate(steps + low, steps + high, steps + high + 1);
  } else {
    std::rotate(steps + low, steps + low + 1, steps + high + 1);
  }
  return low;
}

// The nearer of two other steps: their pieces tend to be of like size, and of a like tier.
std::int32_t OrderSearch::partner_of(const Order& order, std::int32_t step) {
  const std::int32_t count = count_of(order.steps);
  const auto draw = [&] { return (step + 1 + random_->below(count - 1)) % count; };
  const std::int32_t first = draw();
  const std::int32_t second = draw();
  const bool first_is_twin = alike(lot_[order.steps[step].piece], lot_[order.steps[first].piece]);
  return first_is_twin || std::abs(second - step) < std::abs(first - step) ? second : first;
}

void OrderSearch::note_left_out() {
  double area = 0;
  for (const Step& step : current_.steps) {
    if (!step.stands) area += static_cast<double>(area_of(lot_[step.piece]));
  }
  least_left_out_ =
      std::min(least_left_out_, static_cast<float>(area / static_cast<double>(lot_.grid().area())));
}

}  // namespace hazroute
