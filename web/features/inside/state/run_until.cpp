#include "features/inside/state/run_until.hpp"

namespace hazroute::web::inside {
namespace {

bool meets(const Moment& moment, Goal goal) {
  if (goal == Goal::new_best) return moment.new_best;
  if (moment.arrival != Arrival::child) return false;
  return goal == Goal::rejection ? !moment.slot : moment.next_delta != moment.delta;
}

}  // namespace

void RunUntil::start(Goal goal) {
  from_ = player_.at_end() && !player_.computing() ? 0 : player_.position();
  run_ = player_.run();
  goal_ = goal;
  player_.follow();
}

RunUntil::Status RunUntil::update() {
  const bool left_alone = player_.computing() ? player_.following() : player_.at_end();
  if (run_.lock() != player_.run() || !left_alone) goal_.reset();
  if (!goal_) return Status::pending;

  const Timeline& timeline = player_.timeline();
  for (const Moment& moment : timeline.moments().subspan(timeline.moments_until(from_).size())) {
    if (!meets(moment, *goal_)) continue;
    goal_.reset();
    player_.seek(moment.number);
    player_.pause();
    return Status::reached;
  }
  if (player_.computing()) return Status::pending;
  goal_.reset();
  player_.pause();
  return Status::none_left;
}

}  // namespace hazroute::web::inside
