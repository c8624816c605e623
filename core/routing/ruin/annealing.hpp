// Iterations of ruin and recreate at a falling temperature, within a budget of work.
#pragma once

#include <array>
#include <limits>

#include "routing/pool/route_pool.hpp"
#include "routing/ruin/sisr.hpp"

namespace hazroute {

struct Schedule {
  std::int64_t ticks = 0;
  // Temperatures, in legs to a near neighbour.
  double hottest = 0;
  double coldest = 0;
  // It empties vehicles down to this many, for as long as that shortens the plan. Over the fleet limit it
  // always does.
  std::int32_t fewest_vehicles = 0;
  // It begins by emptying any vehicles beyond this many.
  std::int32_t most_vehicles = std::numeric_limits<std::int32_t>::max();
  // With a floor to pack, a high penalty buys a place for the last unserved customer by wrecking the rest of
  // the plan. So the penalty has a ceiling, of which this is a factor.
  double urgency = std::numeric_limits<double>::infinity();
  Tour region{};  // The customers around which it removes strings.
  // If the first half finds nothing better, the result is the best plan of the second half, even a worse one:
  // parts of it may still be gains.
  std::optional<Fitness> to_beat{};
};

class Annealing {
 public:
  // All must outlive it. `pool` may be null; else it gets the routes of good plans.
  Annealing(const Problem& problem, const CachedPackers& packers, const Neighbours& neighbours,
            RoutePool* pool, Random& random, Work& work, Trace& trace);

  // The plan's loads must be valid; it may be over the fleet limit.
  void begin(const Plan& plan, Schedule schedule);
  // A few milliseconds. True when the budget is spent.
  bool step();
  // Since `begin`, but see Schedule::to_beat.
  [[nodiscard]] const Plan& best() const { return best_; }

  [[nodiscard]] Fitness best_fitness() const { return best_fitness_; }
  [[nodiscard]] Descent descent() const { return {points_, sisr_.tear()}; }

 private:
  // Shares of the budget. A vehicle that is not empty by then stays, so that the child still improves. Over
  // the fleet limit it has longer.
  struct Patience {
    double with_vehicle = 0.6;
    double with_fleet = 0.8;
  };

  void take_routes(const Plan& plan);
  void run_period();
  void adapt_prices(double served, double within_limits);
  void empty_a_vehicle();
  void empty_down_to(std::int32_t vehicles, std::int64_t until);
  void empty_extra_vehicles();
  [[nodiscard]] std::int64_t ticks_for(double share) const;
  void tend_fleet();
  void note_point(double progress);
  void iterate();
  bool note_if_best();
  void fill_pool(bool all_routes);
  void load_best();

  const Problem* problem_;
  CachedPackers packers_;
  const Neighbours* neighbours_;
  RoutePool* pool_;
  Work* work_;
  Trace* trace_;
  double near_leg_;
  Patience patience_;
  Sisr sisr_;
  Schedule schedule_;
  SisrSettings settings_;
  std::int64_t start_ = 0;
  double packing_share_ = 0;
  double most_penalty_ = 0;
  // While a vehicle is being emptied: when to give up, and the plan to beat.
  std::optional<std::int64_t> emptying_until_;
  Fitness before_emptying_;
  bool pooled_ = false;                   // Whether the pool holds all the working plan's routes.
  std::array<std::int32_t, 4> traced_{};  // By outcome.
  std::vector<DescentPoint> points_;
  bool in_second_half_ = false;
  bool forgets_best_ = false;  // The next valid plan takes its place.
  double overload_price_;      // For a mean customer, in legs to a near neighbour.

  Plan best_;
  Fitness best_fitness_;
  std::vector<Route> best_routes_;  // Newer than `best_`, which gets its layouts once in a step.
  std::int32_t best_route_count_ = 0;
};

}  // namespace hazroute
