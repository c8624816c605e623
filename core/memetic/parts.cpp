#include "memetic/parts.hpp"

#include "memetic/order_crossover.hpp"
#include "packing/shelf_cache.hpp"
#include "routing/cutting.hpp"
#include "routing/local_search.hpp"

namespace hazroute {
namespace {

std::vector<MoveKind> chosen_moves(const Parameters& parameters) {
  std::vector<MoveKind> kinds;
  if (parameters.relocate) kinds.push_back(MoveKind::relocate);
  if (parameters.exchange) kinds.push_back(MoveKind::exchange);
  if (parameters.two_opt) kinds.push_back(MoveKind::two_opt);
  return kinds;
}

}  // namespace

Parts make_parts(const Problem& problem, const Parameters& parameters, Random& random, Work& work,
                 Trace& trace) {
  Parts parts;
  parts.packer = std::make_unique<ShelfCache>(problem.instance(), problem.cargo(), work);
  parts.splitter = std::make_unique<Cutting>(problem, *parts.packer, work, trace);
  parts.crossover = std::make_unique<OrderCrossover>(*parts.splitter, random, trace);
  parts.improver =
      std::make_unique<LocalSearch>(problem, *parts.packer, work, trace, chosen_moves(parameters));
  return parts;
}

}  // namespace hazroute
