#include "memetic/loop.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "memetic/tournament.hpp"
#include "model/fleet.hpp"
#include "packing/balancing.hpp"
#include "routing/giant_tour.hpp"
#include "routing/loaded_route.hpp"

namespace hazroute {
namespace {

// How much work passes between two looks at an unfinished improvement. A new best is copied, checked and
// drawn, so large plans are looked at less often.
std::int64_t look_interval(const Problem& problem) {
  return 10'000 + 100 * std::int64_t{problem.customer_count()};
}

// From the tour's first customer, always on to the nearest one not yet visited.
void order_as_walk(const Problem& problem, Tour& tour, Work& work) {
  for (auto at = tour.begin(); at + 1 < tour.end(); ++at) {
    const std::int32_t* legs = problem.legs_from(*at);
    const auto is_nearer = [&](CustomerIndex one, CustomerIndex other) { return legs[one] < legs[other]; };
    std::iter_swap(at + 1, std::min_element(at + 1, tour.end(), is_nearer));
    work.charge(tour.end() - at);
  }
}

}  // namespace

MemeticLoop::MemeticLoop(const Problem& problem, const Parameters& parameters, Random random,
                         std::optional<StalePlan> start, Listener* listener)
    : problem_(problem),
      parameters_(parameters),
      listener_(listener),
      random_(random),
      admission_(parameters, population_, problem.customer_count()),
      start_(std::move(start)) {}

void MemeticLoop::step() {
  step_began_ = work_.done();
  work_.charge(Work::ticks_per_unit);
  if (!parts_.improver) parts_ = make_parts(problem_, parameters_, random_, work_, trace_);
  switch (stage_) {
    case Stage::single_trips:
      load_single_trip();
      break;
    case Stage::merging:
      merge();
      break;
    case Stage::conceiving:
      conceive();
      break;
    case Stage::improving:
      improve();
      break;
    case Stage::finished:
      break;
  }
  for (const auto& packer : parts_.floors) packer->tidy();
}

void MemeticLoop::watch(MemberId member) {
  watched_ = member;
  trace_ = Trace();
  trace_.on = id_ == member;
}

// Every part counts on a customer fitting alone, so one that does not is found before anything else.
void MemeticLoop::load_single_trip() {
  const CustomerIndex customer = count_of(single_trips_.routes);
  if (customer == 0 && start_) {
    for (std::int32_t route = 0; route < count_of(start_->valid); ++route) {
      const Route& old = start_->plan.routes[route];
      if (start_->valid[route]) parts_.packers[old.type].adopt(old);
    }
  }
  if (customer < problem_.customer_count()) {
    single_trips_.routes.push_back(route_alone(problem_, parts_.packers, customer));
  } else if (start_) {
    raise(repair(problem_, parts_.packers, work_, *start_), true);
    start_.reset();
  } else if (parameters_.start != StartKind::random) {
    savings_.emplace(problem_, parts_.packers, work_, trace_, std::move(single_trips_));
    stage_ = Stage::merging;
  } else {
    stage_ = Stage::conceiving;
  }
}

void MemeticLoop::merge() {
  const std::optional<Saving> merged = savings_->step();
  if (merged && listener_ != nullptr) {
    listener_->on_event(
        {step_began_, RoutesMerged{merged->from, merged->to, problem_.to_distance(savings_->cost())}});
  }
  if (!savings_->finished()) return;
  raise(savings_->plan(), parameters_.improve_start);
  savings_.reset();
}

void MemeticLoop::conceive() {
  if (!population_is_full()) {
    Tour tour(problem_.customer_count());
    std::iota(tour.begin(), tour.end(), 0);
    random_.shuffle(tour);
    if (parameters_.start == StartKind::walks) order_as_walk(problem_, tour, work_);
    raise(parts_.splitter->plan(tour), parameters_.improve_start);
  } else if (!migrants_.empty()) {
    take_in_migrant();
  } else {
    conceive_child();
  }
}

void MemeticLoop::conceive_child() {
  const Contest first = tournament(population_, random_);
  const Contest second = tournament(population_, random_);
  parents_ = {{{first.winner.id, first.loser.id}, {second.winner.id, second.loser.id}}};
  Offspring child = parts_.crossover->child(first.winner.plan, second.winner.plan);
  raise(std::move(child.plan), random_.chance(parameters_.local_search_rate),
        child.base ? &*child.base : nullptr);
}

// A migrant replaces the worst member, if it is better and no copy of a member.
void MemeticLoop::take_in_migrant() {
  Member migrant = member_of(std::move(migrants_.back()));
  migrants_.pop_back();
  std::vector<std::int32_t> distances = admission_.distances_to(migrant);
  const std::int32_t worst = population_.ranking().back();
  const bool is_copy = std::find(distances.begin(), distances.end(), 0) != distances.end();
  if (is_copy || !ranks_before(migrant, population_[worst])) return;
  for (const Route& route : migrant.plan.routes) parts_.packers[route.type].adopt(route);
  keep_if_best(migrant.plan);
  join(std::move(migrant), worst, true, std::move(distances));
  next_member();
}

void MemeticLoop::raise(Plan plan, bool improve, const Plan* parent) {
  if (!improve) {
    settle(std::move(plan));
    return;
  }
  if (!best_) keep_if_best(plan);
  if (trace_.on) trace_.unimproved = plan;
  parts_.improver->begin(plan, parent);
  next_look_at_best_ = work_.done() + look_interval(problem_);
  stage_ = Stage::improving;
}

void MemeticLoop::improve() {
  if (parts_.improver->step()) {
    if (listener_ != nullptr) descent_ = parts_.improver->descent();
    settle(parts_.improver->best());
  } else if (work_.done() >= next_look_at_best_) {
    keep_if_best(parts_.improver->best());
    next_look_at_best_ = work_.done() + look_interval(problem_);
  }
}

void MemeticLoop::settle(Plan plan) {
  stage_ = Stage::conceiving;
  keep_if_best(plan);
  Member member = member_of(std::move(plan));
  std::vector<std::int32_t> distances = admission_.distances_to(member);
  if (population_is_full()) {
    judge(std::move(member), std::move(distances));
  } else {
    join(std::move(member), population_.size(), false, std::move(distances));
  }
  next_member();
}

void MemeticLoop::join(Member member, std::int32_t slot, bool migrant, std::vector<std::int32_t> distances) {
  if (listener_ != nullptr) {
    listener_->on_event({step_began_, MemberJoined{id_, slot, migrant, score_of(member.plan), member.plan,
                                                   distances, std::exchange(descent_, {})}});
  }
  population_.put(slot, std::move(member), std::move(distances));
}

void MemeticLoop::judge(Member child, std::vector<std::int32_t> distances) {
  const std::int32_t delta = admission_.delta();
  const std::optional<std::int32_t> slot = admission_.judge(child, distances, random_);
  if (slot) population_.put(*slot, child, distances);
  if (listener_ != nullptr) {
    listener_->on_event(
        {step_began_, ChildJudged{id_, generations_done_ + 1, children_in_generation_, parents_,
                                  score_of(child.plan), std::move(child.plan), std::move(distances), delta,
                                  admission_.delta(), slot, std::exchange(descent_, {})}});
  }

  if (++children_in_generation_ < parameters_.population) return;
  children_in_generation_ = 0;
  if (++generations_done_ == parameters_.generations) stage_ = Stage::finished;
}

void MemeticLoop::next_member() {
  ++id_;
  trace_.on = watched_ == id_;
}

void MemeticLoop::keep_if_best(const Plan& plan) {
  if (best_ && best_->score.fitness <= problem_.fitness(plan)) return;
  best_ = BestFound{id_, score_of(plan), plan};
  if (parameters_.packer == PackerKind::strong) {
    for (Route& route : best_->plan.routes) balance_load(problem_.instance(), problem_.cargo(), route);
  }
  if (listener_ != nullptr) listener_->on_event({step_began_, *best_});
}

// Also charges for measuring it against the population.
Member MemeticLoop::member_of(Plan plan) {
  work_.charge(std::int64_t{population_.size() + 10} * (60 + 3 * problem_.customer_count()));
  Member member{id_, problem_.fitness(plan), {}, giant_tour(plan)};
  member.plan = std::move(plan);
  return member;
}

Score MemeticLoop::score_of(const Plan& plan) const {
  return {problem_.fitness(plan), plan_cost(problem_.instance(), plan), count_of(plan.routes)};
}

}  // namespace hazroute
