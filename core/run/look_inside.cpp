#include "run/look_inside.hpp"

#include <string>
#include <utility>

#include "memetic/loop.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"
#include "routing/giant_tour.hpp"
#include "run/archipelago.hpp"
#include "run/ledger.hpp"

namespace hazroute {
namespace {

class ArrivalListener final : public Listener {
 public:
  ArrivalListener(MemberId member, MemberInside& inside) : member_(member), inside_(inside) {}

  void on_event(Event event) override {
    if (auto* joined = std::get_if<MemberJoined>(&event.what); joined != nullptr && joined->id == member_) {
      inside_.joined = std::move(*joined);
    } else if (auto* child = std::get_if<ChildJudged>(&event.what);
               child != nullptr && child->id == member_) {
      inside_.judged = std::move(*child);
    } else if (auto* best = std::get_if<BestFound>(&event.what); best != nullptr && best->id == member_) {
      inside_.new_best = true;
    }
  }

 private:
  MemberId member_;
  MemberInside& inside_;
};

std::vector<Resident> residents_of(const Problem& problem, const Population& population) {
  std::vector<Resident> residents;
  for (const std::int32_t slot : population.ranking()) {
    const Member& member = population[slot];
    const Score score{member.fitness, plan_cost(problem.instance(), member.plan),
                      count_of(member.plan.routes)};
    residents.push_back({member.id, slot, score, tours_of(member.plan)});
  }
  return residents;
}

}  // namespace

MemberInside look_inside(const Problem& problem, const RunSpec& spec, MemberId member,
                         const std::function<void(double)>& progress) {
  MemberInside inside;
  ArrivalListener listener(member, inside);
  Archipelago islands;
  for (std::int32_t index = 0; index < spec.islands; ++index) {
    islands.push_back(std::make_unique<Island>(problem, spec, index, index == 0 ? &listener : nullptr));
  }
  Island& first = *islands[0];
  MemeticLoop& loop = first.loop();
  loop.watch(member);

  // The other islands matter only for their emigrants, so they catch up when the first one waits.
  const auto run_until = [&](MemberId next) {
    while (loop.current_member() < next) {
      if (first.finished()) {
        throw InputError("member " + std::to_string(member + 1), "the run ends before it",
                         "Choose an earlier one.");
      }
      if (first.waiting()) {
        for (const auto& island : islands) island->advance(Ledger::endless);
        migrate(islands);
      }
      first.advance(first.work() + 1);
      if (progress) progress(loop.current_member() / (member + 1.0));
    }
  };
  run_until(member);
  inside.residents = residents_of(problem, loop.population());
  inside.acceptances = loop.delta().acceptances();
  inside.refusals = loop.delta().refusals();
  run_until(member + 1);
  inside.trace = loop.trace();
  inside.distance_per_cost = problem.to_distance(Cost(1));
  return inside;
}

}  // namespace hazroute
