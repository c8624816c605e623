// The improvement step of `tuned`: anneal one region of the child, keep what that gained over its parent, and
// now and then look for a better mix of all the routes seen so far.
#pragma once

#include <optional>

#include "routing/improver.hpp"
#include "routing/pool/recombination.hpp"
#include "routing/ruin/annealing.hpp"
#include "routing/ruin/scheduler.hpp"

namespace hazroute {

class RuinRecreate final : public Improver {
 public:
  // The references must outlive it.
  RuinRecreate(const Problem& problem, const CachedPackers& packers, bool uses_pool, Random& random,
               Work& work, Trace& trace);

  void begin(const Plan& plan, const Plan* parent) override;
  bool step() override;
  [[nodiscard]] const Plan& best() const override { return result_ ? *result_ : annealing_.best(); }
  [[nodiscard]] Descent descent() const override { return descent_; }

 private:
  void finish_annealing();
  void finish_recombining();
  void note_record();

  const Problem* problem_;
  CachedPackers packers_;
  Random* random_;
  Work* work_;
  bool uses_pool_;
  Neighbours neighbours_;
  RoutePool pool_;
  Scheduler scheduler_;
  Annealing annealing_;
  std::optional<Recombination> recombination_;
  std::int64_t recombination_began_ = 0;
  std::int64_t ticks_recombining_ = 0;  // Less what the successes have earned.
  std::optional<Plan> parent_;
  std::optional<Plan> result_;  // If it is not the annealing's.
  std::optional<Plan> record_;  // The best plan of any member.
  Descent descent_;
};

}  // namespace hazroute
