#include "packing/load_verdict.hpp"

#include <algorithm>
#include <limits>

#include "packing/strong/bounds.hpp"
#include "packing/strong/exact_search.hpp"
#include "packing/strong/strong_search.hpp"

namespace hazroute {

LoadVerdict decide_load(const Instance& instance, const Cargo& cargo, std::span<const CustomerIndex> route,
                        std::int64_t work, TypeIndex type) {
  const Grid grid(instance, cargo, type);
  Lot lot(grid);
  lot.assign(route);
  const auto can_stand = [&grid](const Piece& piece) { return grid.can_stand(piece); };
  if (!std::all_of(lot.pieces().begin(), lot.pieces().end(), can_stand) || exceeds_a_bound(lot))
    return {Verdict::impossible};

  Random random(0);
  Work done;
  StrongSearch search(instance, grid, random, done);
  search.begin(route, lot);
  Spots spots;
  Verdict verdict = search.attempt(0, spots);
  // The attempts take a third of the work, and leave the rest to one exact search if that can be used.
  const std::int64_t ticks =
      std::min(work, std::numeric_limits<std::int64_t>::max() / 4 / Work::ticks_per_unit) *
      Work::ticks_per_unit;
  const std::int64_t until = lot.size() <= most_pieces_for_exact_search ? ticks / 3 : ticks;
  for (std::int32_t number = 1; verdict == Verdict::not_found && done.ticks() < until; ++number) {
    verdict = search.attempt(number, spots);
  }
  if (verdict == Verdict::not_found) verdict = exact_search(lot, ticks - done.ticks(), done, spots);
  if (verdict != Verdict::packed) return {verdict};
  return {verdict, search.layout(route, lot, spots)};
}

}  // namespace hazroute
