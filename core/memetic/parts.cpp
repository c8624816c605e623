#include "memetic/parts.hpp"

#include "memetic/order_crossover.hpp"
#include "memetic/route_exchange.hpp"
#include "packing/cache/cached_packer.hpp"
#include "packing/shelf_cache.hpp"
#include "routing/cutting.hpp"
#include "routing/local_search.hpp"
#include "routing/packing_aware_split.hpp"
#include "routing/ruin/ruin_recreate.hpp"

namespace hazroute {
namespace {

std::vector<MoveKind> chosen_moves(const Parameters& parameters) {
  std::vector<MoveKind> kinds;
  if (parameters.relocate) kinds.push_back(MoveKind::relocate);
  if (parameters.exchange) kinds.push_back(MoveKind::exchange);
  if (parameters.two_opt) kinds.push_back(MoveKind::two_opt);
  return kinds;
}

std::unique_ptr<Packer> shelf_packer(const Problem& problem, Work& work) {
  return std::make_unique<ShelfCache>(problem.instance(), problem.cargo(), work);
}

std::unique_ptr<CachedPacker> cached_packer(const Problem& problem, PackerKind kind, Random& random,
                                            Work& work) {
  if (kind == PackerKind::strong) return std::make_unique<CachedPacker>(problem, random, work);
  return std::make_unique<CachedPacker>(problem, shelf_packer(problem, work), work);
}

std::unique_ptr<Packer> plain_packer(const Problem& problem, PackerKind kind, Random& random, Work& work) {
  if (kind == PackerKind::shelf) return shelf_packer(problem, work);
  std::unique_ptr<CachedPacker> packer = cached_packer(problem, kind, random, work);
  packer->insist();
  return packer;
}

}  // namespace

Parts make_parts(const Problem& problem, const Parameters& parameters, Random& random, Work& work,
                 Trace& trace) {
  Parts parts;
  if (parameters.improvement == ImprovementKind::ruin_recreate) {
    std::unique_ptr<CachedPacker> packer = cached_packer(problem, parameters.packer, random, work);
    parts.improver =
        std::make_unique<RuinRecreate>(problem, *packer, parameters.route_pool, random, work, trace);
    parts.packer = std::move(packer);
  } else {
    parts.packer = plain_packer(problem, parameters.packer, random, work);
    parts.improver =
        std::make_unique<LocalSearch>(problem, *parts.packer, work, trace, chosen_moves(parameters));
  }

  if (parameters.split == SplitKind::cutting) {
    parts.splitter = std::make_unique<Cutting>(problem, *parts.packer, work, trace);
  } else {
    parts.splitter = std::make_unique<PackingAwareSplit>(problem, *parts.packer, work, trace);
  }

  if (parameters.crossover == CrossoverKind::order) {
    parts.crossover = std::make_unique<OrderCrossover>(*parts.splitter, random, trace);
  } else {
    parts.crossover = std::make_unique<RouteExchange>(problem, *parts.packer, random, work);
  }
  return parts;
}

}  // namespace hazroute
