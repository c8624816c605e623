// The local search of the paper's section 3.6. Each kind of move in turn is offered to each customer, who
// takes the first that gains and packs; it ends when no move gains.
#pragma once

#include <vector>

#include "model/work.hpp"
#include "packing/packer.hpp"
#include "routing/improver.hpp"
#include "routing/trace.hpp"
#include "rules/problem.hpp"

namespace hazroute {

class LocalSearch final : public Improver {
 public:
  // The references must outlive it.
  LocalSearch(const Problem& problem, Packer& packer, Work& work, Trace& trace, std::vector<MoveKind> kinds);

  void begin(const Plan& plan, const Plan* parent) override;
  bool step() override;
  [[nodiscard]] const Plan& best() const override { return plan_; }

 private:
  struct Place {
    std::int32_t route = 0;
    std::int32_t position = 0;
  };
  struct Move {
    MoveKind kind{};
    Place from{};
    Place to{};
    Cost gain{};
  };

  // Each looks for a move of the customer at `from`, and says whether it made one.
  bool try_relocate(Place from, std::int32_t target);
  bool try_exchange(Place from, std::int32_t target);
  bool try_two_opt(Place from);
  bool make_if_feasible(const Move& move);

  void try_next_route();
  void write_down(const Move& move, std::optional<std::int32_t> unpacked);
  void index_route(std::int32_t route);
  void index_plan();
  [[nodiscard]] const Tour& tour(std::int32_t route) const { return plan_.routes[route].customers; }

  const Problem& problem_;
  const RouteRules& rules_;
  Packer& packer_;
  Work& work_;
  Trace& trace_;
  std::vector<MoveKind> kinds_;

  Plan plan_;
  std::vector<Freight> freights_;
  std::vector<Place> places_;
  Tour new_source_;
  Tour new_target_;

  // Where the search stands.
  std::int32_t kind_ = 0;
  CustomerIndex customer_ = 0;
  std::int32_t target_ = 0;
  std::int32_t turns_without_gain_ = 0;  // A turn is one kind of move for one customer.
};

}  // namespace hazroute
