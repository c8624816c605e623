#include "packing/strong/skyline.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <tuple>

namespace hazroute {
namespace {

constexpr std::int32_t most_in_batch = 10;
// What a place costs for each unit that it lies nearer the door, against a unit of ground that it shuts in.
constexpr double usual_haste = 0.6;
// The share of the ground beside a step of the skyline that later pieces will probably not fill.
constexpr double loss_beside_step = 0.25;
constexpr double no_place = std::numeric_limits<double>::max();

}  // namespace

// By tier, then hazard by hazard, then from large to small.
void SkylinePacker::sort_pieces(bool at_random) {
  const Lot& lot = *lot_;
  const std::uint64_t salt = at_random ? random_->below(1 << 30) : 0;
  // The tiers are then loaded from the highest down.
  const bool mirrored = at_random && salt % 2 == 1;
  order_.resize(lot.size());
  std::iota(order_.begin(), order_.end(), 0);
  const auto rank = [&](std::int32_t index) {
    const Piece& piece = lot[index];
    const auto hazard = static_cast<std::uint64_t>(lot.widest_gap() > 0 ? piece.hazard : 0);
    return std::tuple(mirrored ? -piece.tier : piece.tier, at_random ? scatter(hazard + salt) : hazard,
                      -area_of(piece), index);
  };
  std::sort(order_.begin(), order_.end(), [&](std::int32_t a, std::int32_t b) { return rank(a) < rank(b); });
  work_->charge(50 * std::int64_t{lot.size()});
}

std::int32_t SkylinePacker::end_of_batch(std::int32_t first) const {
  std::int32_t end = first + 1;
  while (end < std::min(lot_->size(), first + most_in_batch) &&
         (*lot_)[order_[end]].tier == (*lot_)[order_[first]].tier)
    ++end;
  return end;
}

bool SkylinePacker::pack(const Lot& lot, std::int32_t tries, Spots& spots) {
  lot_ = &lot;
  sort_pieces(tries > 1);
  spots.resize(lot.size());
  front_.skyline.assign({{0, 0}, {lot.grid().width(), lot.grid().length()}});
  front_.sources.clear();
  std::int64_t area_left = 0;
  for (const Piece& piece : lot.pieces()) area_left += area_of(piece);
  for (std::int32_t first = 0, end = 0; first < lot.size(); first = end) {
    end = end_of_batch(first);
    const std::span<const std::int32_t> batch = std::span(order_).subspan(first, end - first);
    if (!load_batch(batch, tries, spots)) {
      left_out_ = static_cast<float>(area_left) / static_cast<float>(lot.grid().area());
      return false;
    }
    for (const std::int32_t piece : batch) area_left -= area_of(lot[piece]);
  }
  return true;
}

bool SkylinePacker::load_batch(std::span<const std::int32_t> batch, std::int32_t tries, Spots& spots) {
  const auto like_first = [&](std::int32_t piece) { return alike((*lot_)[piece], (*lot_)[batch[0]]); };
  const Piece& first = (*lot_)[batch[0]];
  if (std::all_of(batch.begin(), batch.end(), like_first) && (!first.turnable || first.width == first.length))
    tries = 1;
  double least = no_place;
  for (std::int32_t attempt = 0; attempt < tries; ++attempt) {
    batch_.assign(batch.begin(), batch.end());
    if (attempt > 0) random_->shuffle(batch_);
    const double haste = attempt > 0 ? 2 * usual_haste * random_->fraction() + 0.05 : usual_haste;
    trial_ = front_;
    batch_spots_.resize(batch.size());
    std::int32_t placed = 0;
    while (placed < count_of(batch_) && place(trial_, batch_[placed], haste, batch_spots_[placed])) ++placed;
    work_->charge(80);
    const double lost = placed < count_of(batch_) ? no_place : ground_lost(trial_);
    if (lost >= least) continue;
    least = lost;
    std::swap(best_, trial_);
    for (std::int32_t index = 0; index < placed; ++index) spots[batch_[index]] = batch_spots_[index];
  }
  std::swap(front_, best_);
  return least < no_place;
}

double SkylinePacker::ground_lost(const Front& front) const {
  const std::vector<Stretch>& skyline = front.skyline;
  double ground = 0;
  std::int32_t farthest = 0;
  for (std::size_t index = 0; index + 1 < skyline.size(); ++index) {
    ground += static_cast<double>(skyline[index + 1].x - skyline[index].x) * skyline[index].y;
    farthest = std::max(farthest, skyline[index].y);
  }
  return ground + loss_beside_step * (static_cast<double>(farthest) * lot_->grid().width() - ground);
}

// It stands at either end of a stretch, or beside a zone.
bool SkylinePacker::place(Front& front, std::int32_t piece, double haste, Spot& spot) {
  const Piece& sizes = (*lot_)[piece];
  zones_.clear();
  for (const Source& source : front.sources) {
    const std::int32_t gap = lot_->grid().gap(sizes.hazard, source.hazard);
    if (gap > 0) zones_.push_back({source.left - gap, source.right + gap, source.back + gap});
  }
  Choice best{{}, no_place};
  std::int64_t judged = 0;
  for (const bool turned : {false, true}) {
    if (!lot_->can_stand(piece, turned) || (turned && sizes.width == sizes.length)) continue;
    const std::int32_t width = across(sizes, turned);
    const auto try_at = [&](std::int32_t x) {
      if (x < 0 || x + width > lot_->grid().width()) return;
      judge(front, sizes, {x, 0, turned}, haste, best);
      ++judged;
    };
    const std::vector<Stretch>& skyline = front.skyline;
    for (std::size_t index = 0; index + 1 < skyline.size(); ++index) {
      if (index == 0 || skyline[index - 1].y > skyline[index].y) try_at(skyline[index].x);
      if (skyline[index + 1].y > skyline[index].y) try_at(skyline[index + 1].x - width);
    }
    for (const Source& zone : zones_) {
      try_at(zone.right);
      try_at(zone.left - width);
    }
  }
  work_->charge(60 + 3 * std::int64_t{count_of(front.sources)} +
                judged * (8 + count_of(front.skyline) + count_of(zones_)));
  if (best.loss == no_place) return false;
  spot = best.spot;
  put(front, sizes, spot);
  return true;
}

void SkylinePacker::judge(const Front& front, const Piece& piece, Spot spot, double haste,
                          Choice& best) const {
  const std::int32_t width = across(piece, spot.turned);
  const std::int32_t length = along(piece, spot.turned);
  const std::int32_t right = spot.x + width;
  const std::vector<Stretch>& skyline = front.skyline;
  std::int64_t under = 0;
  std::int32_t lowest = skyline.back().y;
  for (std::size_t index = 0; index + 1 < skyline.size(); ++index) {
    lowest = std::min(lowest, skyline[index].y);
    const std::int32_t shared = std::min(right, skyline[index + 1].x) - std::max(spot.x, skyline[index].x);
    if (shared <= 0) continue;
    spot.y = std::max(spot.y, skyline[index].y);
    under += std::int64_t{shared} * skyline[index].y;
  }
  for (const Source& zone : zones_) {
    if (zone.left < right && spot.x < zone.right) spot.y = std::max(spot.y, zone.back);
  }
  if (spot.y + length > lot_->grid().length()) return;
  const auto shut_in = static_cast<double>(std::int64_t{spot.y} * width - under);
  // The ground that is left beside the last piece of a row of these is lost too.
  const double rest = static_cast<double>(lot_->grid().width() % width) / lot_->grid().width();
  const auto area = static_cast<double>(area_of(piece));
  const double side = std::sqrt(area);
  const double loss =
      shut_in + haste * side * (spot.y - lowest) + rest * area + 1e-3 * length + 1e-6 * spot.x;
  if (loss < best.loss) best = {spot, loss};
}

void SkylinePacker::put(Front& front, const Piece& piece, Spot spot) {
  const std::int32_t right = spot.x + across(piece, spot.turned);
  const std::int32_t back = spot.y + along(piece, spot.turned);
  std::int32_t lowest = back;
  next_skyline_.clear();
  const auto add = [&](std::int32_t x, std::int32_t y) {
    if (next_skyline_.empty() || next_skyline_.back().y != y) next_skyline_.push_back({x, y});
    lowest = std::min(lowest, y);
  };
  for (std::size_t index = 0; index + 1 < front.skyline.size(); ++index) {
    const auto [from, y] = front.skyline[index];
    const std::int32_t to = front.skyline[index + 1].x;
    if (from < spot.x) add(from, y);
    if (from <= spot.x && spot.x < to) add(spot.x, back);
    if (to > right) add(std::max(from, right), y);
  }
  next_skyline_.push_back(front.skyline.back());
  std::swap(front.skyline, next_skyline_);

  const std::int32_t reach = lot_->widest_gap();
  if (reach == 0) return;
  std::erase_if(front.sources, [&](const Source& one) {
    const bool hidden = one.hazard == piece.hazard && one.left >= spot.x && one.right <= right;
    return hidden || one.back + reach <= lowest;
  });
  if (piece.hazard != 0) front.sources.push_back({spot.x, right, back, piece.hazard});
}

}  // namespace hazroute
