#include "run/island.hpp"

#include "memetic/loop.hpp"
#include "run/obstacles.hpp"
#include "run/starting_plan.hpp"

namespace hazroute {

Island::Island(const Problem& problem, const RunSpec& spec, std::int32_t index, Listener* listener)
    : problem_(problem), parameters_(spec.settings.parameters), alone_(spec.islands == 1) {
  std::optional<StalePlan> start;
  if (spec.start) start = sift_starting_plan(problem.instance(), *spec.start);
  loop_ = std::make_unique<MemeticLoop>(problem, parameters_, Random(spec.seed, index), std::move(start),
                                        listener);
}

Island::~Island() = default;

void Island::advance(std::int64_t until) {
  if (work() == 0) {
    check_obstacles(problem_.instance(), problem_.cargo());
    check_support(problem_.instance(), parameters_);
  }
  while (work() < until && !finished() && !waiting()) loop_->step();
}

std::int64_t Island::work() const { return loop_->work(); }

bool Island::finished() const { return loop_->finished(); }

bool Island::waiting() const { return !alone_ && !finished() && work() >= epoch_end_; }

std::vector<Plan> Island::emigrants() const {
  if (best() == nullptr) return {};
  return {best()->plan};
}

void Island::welcome(const std::vector<Plan>& migrants) {
  loop_->welcome(migrants);
  epoch_end_ += epoch_work;
}

const BestFound* Island::best() const { return loop_->best(); }

std::int32_t Island::generation() const { return loop_->generation(); }

}  // namespace hazroute
