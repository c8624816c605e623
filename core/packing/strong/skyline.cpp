#include "packing/strong/skyline.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <tuple>
#include <utility>

namespace hazroute {
namespace {

constexpr std::int32_t most_in_batch = 10;
// What a place costs for each unit that it lies nearer the door, against a unit of ground that it shuts in.
constexpr double usual_haste = 1.2;
// A ragged skyline leaves holes later. So each unit of height of its steps costs ground: this many sides of
// the piece being placed, or of the mean piece when whole fronts are compared.
constexpr double loss_per_step_of_place = 0.8;
constexpr double loss_per_step_of_front = 0.35;
// Standing against a wall counts as levelling a step of this share of the piece's length.
constexpr double levelled_by_wall = 0.5;
constexpr std::int32_t tries_per_front = 3;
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
  beam_.assign(1, {{{0, 0}, {lot.grid().width(), lot.grid().length()}}});
  moves_.clear();
  std::int64_t area_left = 0;
  for (const Piece& piece : lot.pieces()) area_left += area_of(piece);
  mean_side_ = std::sqrt(static_cast<double>(area_left) / lot.size());
  for (std::int32_t first = 0, end = 0; first < lot.size(); first = end) {
    end = end_of_batch(first);
    const std::span<const std::int32_t> batch = std::span(order_).subspan(first, end - first);
    if (!load_batch(batch, tries)) {
      left_out_ = static_cast<float>(area_left) / static_cast<float>(lot.grid().area());
      return false;
    }
    for (const std::int32_t piece : batch) area_left -= area_of(lot[piece]);
  }
  spots.resize(lot.size());
  for (std::int32_t move = beam_.front().last_move; move >= 0; move = moves_[move].previous)
    spots[moves_[move].piece] = moves_[move].spot;
  return true;
}

// Each front first takes the batch as it is sorted, and then in random orders.
bool SkylinePacker::load_batch(std::span<const std::int32_t> batch, std::int32_t tries) {
  const std::int32_t fronts = count_of(beam_);
  const std::int32_t width = (tries + tries_per_front - 1) / tries_per_front;
  const auto like_first = [&](std::int32_t piece) { return alike((*lot_)[piece], (*lot_)[batch[0]]); };
  const Piece& first = (*lot_)[batch[0]];
  if (std::all_of(batch.begin(), batch.end(), like_first) && (!first.turnable || first.width == first.length))
    tries = fronts;
  next_beam_.clear();
  for (std::int32_t attempt = 0; attempt < tries; ++attempt) {
    batch_.assign(batch.begin(), batch.end());
    if (attempt >= fronts) random_->shuffle(batch_);
    const double haste = attempt >= fronts ? 2 * usual_haste * random_->fraction() + 0.05 : usual_haste;
    trial_ = beam_[attempt % fronts];
    const std::size_t moves_before = moves_.size();
    const auto is_placed = [&](std::int32_t piece) { return place(trial_, piece, haste); };
    if (!std::all_of(batch_.begin(), batch_.end(), is_placed) || !keep_trial(width))
      moves_.resize(moves_before);
    work_->charge(200);
  }
  std::swap(beam_, next_beam_);
  return !beam_.empty();
}

// Fronts that have lost the very same ground are taken for copies.
bool SkylinePacker::keep_trial(std::int32_t width) {
  trial_.lost = ground_lost(trial_);
  const auto at = std::partition_point(next_beam_.begin(), next_beam_.end(),
                                       [&](const Front& front) { return front.lost < trial_.lost; });
  if (at - next_beam_.begin() >= width || (at != next_beam_.end() && at->lost == trial_.lost)) return false;
  next_beam_.insert(at, trial_);
  if (count_of(next_beam_) > width) next_beam_.pop_back();
  return true;
}

double SkylinePacker::ground_lost(const Front& front) const {
  const std::vector<Stretch>& skyline = front.skyline;
  double ground = 0;
  double steps = 0;
  for (std::size_t index = 0; index + 1 < skyline.size(); ++index) {
    ground += static_cast<double>(skyline[index + 1].x - skyline[index].x) * skyline[index].y;
    if (index > 0) steps += std::abs(skyline[index].y - skyline[index - 1].y);
  }
  return ground + loss_per_step_of_front * mean_side_ * steps;
}

bool SkylinePacker::place(Front& front, std::int32_t piece, double haste) {
  const Piece& sizes = (*lot_)[piece];
  zones_.clear();
  for (const Source& source : front.sources) {
    const std::int32_t gap = lot_->grid().gap(sizes.hazard, source.hazard);
    if (gap > 0) zones_.push_back({source.left - gap, source.right + gap, source.back + gap});
  }
  Choice best{{}, no_place};
  const auto area = static_cast<double>(area_of(sizes));
  const double side = std::sqrt(area);
  const std::int32_t floor_width = lot_->grid().width();
  for (const bool turned : {false, true}) {
    if (!lot_->can_stand(piece, turned) || (turned && sizes.width == sizes.length)) continue;
    const std::int32_t width = across(sizes, turned);
    const std::int32_t length = along(sizes, turned);
    // The ground that is left beside the last piece of a row of these is lost too.
    const double rest = area * (floor_width % width) / floor_width;
    try_places(front,
               {width, length, turned, rest + 1e-3 * length, haste * side, loss_per_step_of_place * side},
               best);
  }
  work_->charge(80 + 3 * std::int64_t{count_of(front.sources)});
  if (best.loss == no_place) return false;
  put(front, sizes, best.spot);
  moves_.push_back({piece, best.spot, std::exchange(front.last_move, count_of(moves_))});
  return true;
}

// It stands at either end of a stretch, or beside a zone.
void SkylinePacker::try_places(const Front& front, const Stance& stance, Choice& best) const {
  const std::vector<Stretch>& skyline = front.skyline;
  std::int64_t judged = 0;
  const auto try_at = [&](std::int32_t x) {
    if (x < 0 || x + stance.width > lot_->grid().width()) return;
    judge(front, stance, x, best);
    ++judged;
  };
  for (std::size_t index = 0; index + 1 < skyline.size(); ++index) {
    if (index == 0 || skyline[index - 1].y > skyline[index].y) try_at(skyline[index].x);
    if (skyline[index + 1].y > skyline[index].y) try_at(skyline[index + 1].x - stance.width);
  }
  for (const Source& zone : zones_) {
    try_at(zone.right);
    try_at(zone.left - stance.width);
  }
  work_->charge(judged * (14 + count_of(skyline) + count_of(zones_)));
}

void SkylinePacker::judge(const Front& front, const Stance& stance, std::int32_t x, Choice& best) const {
  const std::vector<Stretch>& skyline = front.skyline;
  const std::int32_t right = x + stance.width;
  std::size_t first = 0;
  while (skyline[first + 1].x <= x) ++first;
  std::int32_t y = 0;
  std::int64_t under = 0;
  std::size_t end = first;
  for (; skyline[end].x < right; ++end) {
    y = std::max(y, skyline[end].y);
    under += std::int64_t{std::min(right, skyline[end + 1].x) - std::max(x, skyline[end].x)} * skyline[end].y;
  }
  double loss = stance.loss_anywhere + 1e-6 * x - static_cast<double>(under);
  const auto loss_at = [&](std::int32_t at) { return loss + at * (stance.width + stance.loss_per_y); };
  // At best it levels a step of its own length on either side.
  if (loss_at(y) - 2 * stance.loss_per_step * stance.length >= best.loss) return;
  for (const Source& zone : zones_) {
    if (zone.left < right && x < zone.right) y = std::max(y, zone.back);
  }
  if (y + stance.length > lot_->grid().length()) return;
  const auto step_beside = [&](std::size_t stretch) -> double {
    return std::abs(y + stance.length - skyline[stretch].y) - std::abs(y - skyline[stretch].y);
  };
  const double at_wall = -levelled_by_wall * stance.length;
  const double on_left = x == 0 ? at_wall : step_beside(skyline[first].x < x ? first : first - 1);
  const double on_right =
      right == skyline.back().x ? at_wall : step_beside(skyline[end].x > right ? end - 1 : end);
  loss = loss_at(y) + stance.loss_per_step * (on_left + on_right);
  if (loss < best.loss) best = {{x, y, stance.turned}, loss};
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
