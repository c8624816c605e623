// Recreate's choice of a position where times, lengths or types of vehicle matter. A route may change its
// type to take a customer in.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "model/work.hpp"
#include "routing/ruin/blinks.hpp"
#include "routing/ruin/working_plan.hpp"

namespace hazroute {

// What one insertion may do. Costs are raw.
struct InsertionTerms {
  std::int32_t fleet = 0;                  // It opens a route only while the working plan has fewer.
  float packing_threshold = 0;             // The promise that the new load needs.
  std::int64_t limit = 0;                  // It must add less.
  std::optional<double> overload_price{};  // For each unit. With one, a full route may take the customer too.
};

class DayInsertion {
 public:
  // The references must outlive it.
  DayInsertion(const Problem& problem, CachedPackers packers, Random& random, Work& work);

  // Into one of `routes`, or a new one. False if the terms allow no position.
  bool insert(WorkingPlan& working, CustomerIndex customer, std::span<const std::int32_t> routes,
              const InsertionTerms& terms);

 private:
  struct Option {
    double added_cost = 0;
    std::int32_t route = WorkingPlan::nowhere;  // Stands for a new one.
    std::int32_t position = 0;
    TypeIndex type = -1;
  };
  // A type that the route in question could have, and what that adds before any detour.
  struct Choice {
    TypeIndex type = 0;
    double surcharge = 0;
    double distance_cost = 1;
  };

  void try_new_routes();
  void list_choices(std::int32_t route);
  bool add_choice(std::int32_t route, TypeIndex type, double dearer_by);
  [[nodiscard]] double longest_detour() const;
  void search_route(std::int32_t route);
  void offer(std::int32_t route, std::int32_t position, std::int32_t detour, double busy);
  void judge_options();
  bool is_short_enough(const Option& option);
  bool is_promising(const Option& option);

  const Problem* problem_;
  const RouteRules* rules_;
  CachedPackers packers_;
  Work* work_;
  Blinks blinks_;
  bool packs_;
  // Whether a position needs a second, dearer look; then they are listed, and judged from the cheapest on.
  bool judges_;
  // Of the insertion under way.
  const WorkingPlan* working_ = nullptr;
  CustomerIndex customer_ = 0;
  InsertionTerms terms_;
  Option best_;
  std::vector<Choice> choices_;
  std::vector<Option> options_;
  Tour trial_;
};

}  // namespace hazroute
