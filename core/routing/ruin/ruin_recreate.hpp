// The improvement step of `tuned`: anneal the child, then look for a better mix of all the routes seen so
// far.
#pragma once

#include <optional>

#include "routing/improver.hpp"
#include "routing/pool/recombination.hpp"
#include "routing/ruin/annealing.hpp"

namespace hazroute {

class RuinRecreate final : public Improver {
 public:
  // The references must outlive it.
  RuinRecreate(const Problem& problem, CachedPacker& packer, bool uses_pool, Random& random, Work& work,
               Trace& trace);

  void begin(const Plan& plan) override;
  bool step() override;
  [[nodiscard]] const Plan& best() const override { return annealing_.best(); }
  [[nodiscard]] Descent descent() const override { return descent_; }

 private:
  enum class Stage : std::uint8_t { annealing, recombining, polishing };

  [[nodiscard]] Schedule schedule_for(const Plan& plan);
  [[nodiscard]] std::int32_t fewest_vehicles_for_child();
  void note_record();
  void recombine();

  const Problem* problem_;
  CachedPacker* packer_;
  Random* random_;
  Work* work_;
  bool uses_pool_;
  std::int32_t least_vehicles_;
  Neighbours neighbours_;
  RoutePool pool_;
  Annealing annealing_;
  std::optional<Recombination> recombination_;
  Stage stage_ = Stage::annealing;
  Schedule schedule_;
  Descent descent_;
  Plan record_;  // The best plan of any child.
  std::optional<Fitness> record_fitness_;
  std::int32_t idle_children_ = 0;
  std::int32_t trials_with_fewer_ = 0;  // Since the record last lost a vehicle.
  std::int32_t vehicles_of_record_ = 0;
  std::int64_t recombining_until_ = 0;
  std::int32_t idle_windows_ = 0;
  bool is_recombined_ = false;
};

}  // namespace hazroute
