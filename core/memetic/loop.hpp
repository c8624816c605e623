// The memetic algorithm with population management, as a stepper: each step does a little and returns.
#pragma once

#include <optional>
#include <vector>

#include "memetic/admission.hpp"
#include "memetic/events.hpp"
#include "memetic/parts.hpp"
#include "memetic/population.hpp"
#include "routing/repair.hpp"
#include "routing/savings.hpp"

namespace hazroute {

class MemeticLoop {
 public:
  // `problem` and `listener` (which may be null) must outlive it. `start` becomes the first member.
  MemeticLoop(const Problem& problem, const Parameters& parameters, Random random,
              std::optional<StalePlan> start, Listener* listener);
  MemeticLoop(const MemeticLoop&) = delete;
  MemeticLoop& operator=(const MemeticLoop&) = delete;
  ~MemeticLoop() = default;

  // Adds at least one unit of work. Throws InputError if the packer cannot load a customer alone.
  void step();
  // They join before the next child, in place of any that are still waiting.
  void welcome(std::vector<Plan> migrants) { migrants_ = std::move(migrants); }

  [[nodiscard]] bool finished() const { return stage_ == Stage::finished; }
  [[nodiscard]] std::int64_t work() const { return work_.done(); }
  [[nodiscard]] std::int32_t generation() const { return generations_done_; }
  [[nodiscard]] const BestFound* best() const { return best_ ? &*best_ : nullptr; }

  // Has the parts write down how that member is made; it must not have been begun.
  void watch(MemberId member);
  // The member being made: all before it are done.
  [[nodiscard]] MemberId current_member() const { return id_; }
  [[nodiscard]] const Trace& trace() const { return trace_; }
  [[nodiscard]] const Population& population() const { return population_; }
  [[nodiscard]] const Delta& delta() const { return admission_.threshold(); }

 private:
  enum class Stage : std::uint8_t { single_trips, merging, conceiving, improving, finished };

  void load_single_trip();
  void merge();
  void conceive();
  void conceive_child();
  void take_in_migrant();
  // Hands a new plan to the improvement step, or settles it at once.
  void raise(Plan plan, bool improve, const Plan* parent = nullptr);
  void improve();
  void settle(Plan plan);
  void join(Member member, std::int32_t slot, bool migrant, std::vector<std::int32_t> distances);
  void judge(Member child, std::vector<std::int32_t> distances);
  void next_member();

  void keep_if_best(const Plan& plan);
  [[nodiscard]] bool population_is_full() const { return population_.size() == parameters_.population; }
  [[nodiscard]] Member member_of(Plan plan);
  [[nodiscard]] Score score_of(const Plan& plan) const;

  const Problem& problem_;
  Parameters parameters_;
  Listener* listener_;
  Random random_;
  Work work_;
  Trace trace_;
  Parts parts_;
  Population population_;
  Admission admission_;
  std::optional<BestFound> best_;
  std::vector<Plan> migrants_;
  std::optional<MemberId> watched_;

  Stage stage_ = Stage::single_trips;
  std::int64_t step_began_ = 0;
  std::optional<StalePlan> start_;
  Plan single_trips_;
  std::optional<Savings> savings_;
  MemberId id_ = 0;
  std::array<Tournament, 2> parents_{};
  Descent descent_;  // Of the member being made, for the listener.
  std::int64_t next_look_at_best_ = 0;
  std::int32_t generations_done_ = 0;
  std::int32_t children_in_generation_ = 0;
};

}  // namespace hazroute
