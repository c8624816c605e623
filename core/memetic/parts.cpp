#include "memetic/parts.hpp"

#include "memetic/order_crossover.hpp"
#include "memetic/route_exchange.hpp"
#include "model/fleet.hpp"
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

CachedPackers add_cached_packers(const Problem& problem, PackerKind kind, Random& random, Work& work,
                                 Parts& parts) {
  std::vector<CachedPacker*> by_type;
  for (const TypeIndex type : problem.rules().all_types()) {
    const TypeIndex twin = first_type_with_floor_of(problem.instance(), type);
    if (twin < type) {
      by_type.push_back(by_type[twin]);
      continue;
    }
    auto packer = kind == PackerKind::strong
                      ? std::make_unique<CachedPacker>(problem, random, work, type)
                      : std::make_unique<CachedPacker>(problem, shelf_packer(problem, work), work);
    by_type.push_back(packer.get());
    parts.floors.push_back(std::move(packer));
  }
  CachedPackers packers(std::move(by_type));
  parts.packers = packers;
  return packers;
}

}  // namespace

Parts make_parts(const Problem& problem, const Parameters& parameters, Random& random, Work& work,
                 Trace& trace) {
  Parts parts;
  if (parameters.improvement == ImprovementKind::ruin_recreate) {
    const CachedPackers packers = add_cached_packers(problem, parameters.packer, random, work, parts);
    parts.improver =
        std::make_unique<RuinRecreate>(problem, packers, parameters.route_pool, random, work, trace);
  } else {
    if (parameters.packer == PackerKind::shelf) {
      parts.packers = *parts.floors.emplace_back(shelf_packer(problem, work));
    } else {
      add_cached_packers(problem, parameters.packer, random, work, parts)[0].insist();
    }
    parts.improver =
        std::make_unique<LocalSearch>(problem, parts.packers[0], work, trace, chosen_moves(parameters));
  }

  if (parameters.split == SplitKind::cutting) {
    parts.splitter = std::make_unique<Cutting>(problem, parts.packers[0], work, trace);
  } else {
    parts.splitter = std::make_unique<PackingAwareSplit>(problem, parts.packers, work, trace);
  }

  if (parameters.crossover == CrossoverKind::order) {
    parts.crossover = std::make_unique<OrderCrossover>(*parts.splitter, random, trace);
  } else {
    parts.crossover = std::make_unique<RouteExchange>(problem, parts.packers, random, work);
  }
  return parts;
}

}  // namespace hazroute
