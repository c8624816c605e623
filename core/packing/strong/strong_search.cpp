#include "packing/strong/strong_search.hpp"

#include <algorithm>

#include "packing/strong/bounds.hpp"
#include "packing/strong/exact_search.hpp"
#include "packing/strong/finish.hpp"

namespace hazroute {
namespace {

// One order of more pieces takes longer than a step of the solver should. Only a customer's own goods, which
// must be packed somehow, get more.
constexpr std::int32_t most_pieces_to_search = 160;
constexpr std::int32_t most_pieces_to_search_alone = 600;
// More than a vector's lanes hold. Shelves are then far quicker than one order.
constexpr std::int32_t many_pieces = 32;
// Beyond this the skyline has the first attempts to itself.
constexpr std::int32_t most_pieces_to_search_at_once = 40;
constexpr std::int32_t first_search_of_many = 4;
constexpr std::int64_t most_ticks = 8'000'000;
constexpr std::int64_t first_ticks_per_pair = 40;
constexpr std::int32_t few_ordered_pieces = 10;
constexpr std::int32_t few_pieces = 6;

// How many times as long as the first an attempt is.
std::int32_t growth_of(std::int32_t attempt) {
  std::int32_t growth = 1;
  for (std::int32_t level = 0; level < std::min(attempt, longest_attempt); ++level) growth *= 3;
  return growth;
}

std::int64_t ticks_for(const Lot& lot, std::int32_t attempt) {
  const std::int64_t pieces = lot.size();
  return std::min(first_ticks_per_pair * pieces * std::max<std::int64_t>(pieces, 4) * growth_of(attempt),
                  most_ticks);
}

std::int32_t skyline_tries(const Lot& lot, std::int32_t attempt) {
  constexpr std::int32_t most_placings = 20'000;
  return std::max(2, std::min(growth_of(attempt), most_placings / lot.size()));
}

// Exact search earns its time only where it is likely to finish.
std::int64_t exact_ticks_for(const Lot& lot, std::int32_t attempt) {
  if (attempt > longest_attempt) return most_ticks << std::min(attempt - longest_attempt, 2) >> 2;
  // An unloading order leaves it fewer choices, and the search over orders fewer solutions.
  const bool ordered = lot.top_tier() > 0;
  const bool is_small = lot.size() <= attempt + (ordered ? few_ordered_pieces : few_pieces);
  return is_small && attempt >= (ordered ? 1 : 2) ? 2 * ticks_for(lot, attempt) : 0;
}

}  // namespace

StrongSearch::StrongSearch(const Instance& instance, const Grid& grid, Random& random, Work& work)
    : work_(&work),
      orders_(grid, random, work),
      skyline_(random, work),
      shelves_(instance, grid.cargo(), grid.type()),
      sure_items_(items_that_rows_hold(grid)) {}

void StrongSearch::begin(std::span<const CustomerIndex> route, const Lot& lot) {
  lot_ = &lot;
  route_ = route;
  searching_ = false;
  left_out_by_skyline_ = 1;
}

bool StrongSearch::fits_skyline(std::int32_t tries, Spots& spots) {
  if (skyline_.pack(*lot_, tries, spots)) return true;
  left_out_by_skyline_ = std::min(left_out_by_skyline_, skyline_.left_out());
  return false;
}

Verdict StrongSearch::first_look(Spots& spots) {
  const std::int64_t pieces = lot_->size();
  std::int64_t area = 0;
  for (const Piece& piece : lot_->pieces()) area += area_of(piece);
  if (pieces > 20 || 2 * area < lot_->grid().area()) {
    work_->charge(50 * pieces);
    if (rows_.pack(*lot_, spots)) return Verdict::packed;
  }
  work_->charge(lot_->widest_gap() > 0 ? pieces * pieces : pieces);
  if (has_impossible_pair(*lot_)) return Verdict::impossible;
  if (pieces <= many_pieces) return Verdict::not_found;
  if (fits_skyline(1, spots)) return Verdict::packed;
  if (lot_->top_tier() > 0) return Verdict::not_found;
  const bool on_shelves = shelves_.pack(route_);
  work_->charge(shelves_.ticks());
  if (on_shelves) spots = spots_of(*lot_, shelves_.layout());
  return on_shelves ? Verdict::packed : Verdict::not_found;
}

// Turning widens the search so much that it can miss a layout which it finds without.
bool StrongSearch::fits_unturned(std::int32_t attempt, Spots& spots) {
  Lot unturned = *lot_;
  unturned.forbid_turning();
  orders_.begin(unturned, attempt == longest_attempt + 1);
  searching_ = false;
  if (!orders_.search(2 * ticks_for(unturned, attempt)))
    return exact_search(unturned, exact_ticks_for(unturned, attempt), *work_, spots) == Verdict::packed;
  spots = orders_.spots();
  return true;
}

Verdict StrongSearch::attempt(std::int32_t number, Spots& spots) {
  if (number == 0) {
    const Verdict verdict = first_look(spots);
    if (verdict != Verdict::not_found) return verdict;
  }
  if (number == 3) {
    work_->charge(1200 * std::int64_t{lot_->size()});
    if (exceeds_a_bound(*lot_)) return Verdict::impossible;
  }
  if (lot_->size() > many_pieces && number > 0 && fits_skyline(skyline_tries(*lot_, number), spots))
    return Verdict::packed;
  const bool too_many =
      lot_->size() > (route_.size() == 1 ? most_pieces_to_search_alone : most_pieces_to_search);
  if (too_many || (lot_->size() > most_pieces_to_search_at_once && number < first_search_of_many))
    return Verdict::not_found;
  const auto turnable = [](const Piece& piece) { return piece.turnable; };
  if (number > longest_attempt && std::any_of(lot_->pieces().begin(), lot_->pieces().end(), turnable)) {
    if (fits_unturned(number, spots)) return Verdict::packed;
  }
  if (!searching_) orders_.begin(*lot_, number == 0);
  searching_ = true;
  if (orders_.search(ticks_for(*lot_, number))) {
    spots = orders_.spots();
    return Verdict::packed;
  }
  const std::int64_t exact_ticks = exact_ticks_for(*lot_, number);
  return exact_ticks > 0 ? exact_search(*lot_, exact_ticks, *work_, spots) : Verdict::not_found;
}

Layout StrongSearch::layout(std::span<const CustomerIndex> /*route*/, const Lot& lot, Spots spots) {
  if (spots.empty()) rows_.pack(lot, spots);
  work_->charge(std::int64_t{lot.size()} * (60 + std::min(lot.size(), 200)));
  return finished_layout(lot, std::move(spots));
}

}  // namespace hazroute
