#include "packing/load_verdict.hpp"

#include <algorithm>
#include <limits>

#include "packing/strong/bounds.hpp"
#include "packing/strong/exact_search.hpp"
#include "packing/strong/one_axis.hpp"
#include "packing/strong/strong_search.hpp"

namespace hazroute {

LoadVerdict decide_load(const Instance& instance, const Cargo& cargo, std::span<const CustomerIndex> route,
                        std::int64_t work, TypeIndex type, const KeepSearching& keep_searching) {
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
  const std::int64_t ticks =
      std::min(work, std::numeric_limits<std::int64_t>::max() / 4 / Work::ticks_per_unit) *
      Work::ticks_per_unit;
  std::int32_t attempts = 1;
  const auto attempt_for = [&](std::int64_t some) {
    for (Patience patience(done, some, keep_searching);
         verdict == Verdict::not_found && !patience.has_run_out();)
      verdict = search.attempt(attempts++, spots);
  };
  // Most loads that fit are soon packed. The rest is shared out among the means that can be used.
  attempt_for(ticks / 12);
  if (verdict == Verdict::not_found && is_refuted_on_one_axis(lot, ticks / 2, done, keep_searching))
    verdict = Verdict::impossible;
  attempt_for((ticks - done.ticks()) / (lot.size() <= most_pieces_for_exact_search ? 3 : 1));
  if (verdict == Verdict::not_found)
    verdict = exact_search(lot, ticks - done.ticks(), done, spots, keep_searching);
  Layout layout = verdict == Verdict::packed ? search.layout(route, lot, spots) : Layout();
  return {verdict, std::move(layout), done.done()};
}

}  // namespace hazroute
