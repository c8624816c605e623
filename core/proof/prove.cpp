#include "proof/prove.hpp"

#include <algorithm>
#include <set>

#include "proof/pool_search.hpp"
#include "proof/quick_bound.hpp"
#include "proof/route_listing.hpp"

namespace hazroute {
namespace proof {
namespace {

static_assert(most_customers_to_prove <= CustomerSet::most);

// Pricing lists this many labels of each length at first, and more once that is too few to prove anything.
constexpr std::int32_t first_labels = 500;
constexpr std::int32_t most_labels_for_pricing = 128'000;
constexpr std::int32_t routes_of_a_pricing = 2000;
constexpr std::int32_t routes_in_reserve = 4000;
// Of a customer's mean cost: pricing also lists routes that are nearly worth having.
constexpr double reserve_margin = 0.15;
// In the same unit: how far a dual may move from one pricing to the next.
constexpr double first_reach = 0.12;
constexpr double growth_of_reach = 1.5;
constexpr std::int32_t most_idle_pricings = 40;
constexpr std::int32_t rounds_between_pricings = 8;
// The relaxation counts as solved this near its bound, and is tightened while a round closes this much. Both
// are shares of the gap.
constexpr double least_pricing_gap = 0.02;
constexpr double greatest_gap = 0.08;  // Of the cost.
constexpr Amount least_reduced_cost = 1000;
constexpr double least_gain_of_a_round = 0.01;
// The search over all routes within a gap starts with a part of the gap, which then grows.
constexpr double first_part_of_gap = 0.2;
constexpr double growth_of_gap = 1.5;
constexpr std::int32_t most_labels_for_a_pool = 500'000;
constexpr std::int32_t most_routes_in_a_pool = 300'000;
constexpr std::int64_t first_work_for_a_load = 20'000;
constexpr std::int64_t most_work_for_a_load = 1'000'000'000;

class Prover {
 public:
  Prover(const RelaxedProblem& relaxed, Standing& standing, Effort& effort)
      : relaxed_(relaxed),
        standing_(standing),
        effort_(effort),
        loads_(relaxed, effort),
        lister_(relaxed, loads_, effort),
        master_(relaxed, standing.cutoff(), effort),
        search_(relaxed, master_, loads_, standing, effort),
        centre_(relaxed.customers()) {}

  void run(const Plan& plan) {
    start_from(plan);
    strengthen(false);
    strengthen(true);
    master_.unbox();
    close_gap();
  }

 private:
  // The best bound that pricing has given, with the prices that prove it.
  struct Root {
    Amount bound = 0;
    Prices prices;
  };

  [[nodiscard]] double gap() const { return static_cast<double>(standing_.cutoff() - standing_.bound()); }

  [[nodiscard]] double mean_cost() const { return static_cast<double>(first_cost_) / relaxed_.customers(); }

  // The first duals share each route's cost out by how far its customers lie, and how much they take.
  void start_from(const Plan& plan) {
    const auto claim = [this](CustomerIndex one) {
      double size = 0;
      for (const Resource& resource : std::span(relaxed_.resources()).first(2))
        size += static_cast<double>(resource.sizes[one]) / static_cast<double>(resource.capacity);
      return static_cast<double>(relaxed_.column_of({one}, 0).cost + 1) * (size + 0.1);
    };
    std::vector<Column> columns;
    for (const Route& route : plan.routes) {
      if (route.customers.empty() || route.type < 0 || route.type >= relaxed_.rules().type_count()) continue;
      const Column& column = columns.emplace_back(relaxed_.column_of(route.customers, route.type));
      double claims = 0;
      for (const CustomerIndex customer : route.customers) claims += claim(customer);
      for (const CustomerIndex customer : route.customers)
        centre_[customer] = static_cast<double>(column.cost) * claim(customer) / claims;
      first_cost_ += column.cost;
    }
    if (first_cost_ == 0) first_cost_ = standing_.cutoff();
    routes_ = master_.set_pool(std::move(columns));
  }

  // Lists the routes that these duals ask for, and notes what they prove.
  Listing price(const Prices& prices) {
    const auto margin = static_cast<Amount>(reserve_margin * mean_cost());
    Listing listing = lister_.list(prices, {margin, labels_, routes_of_a_pricing});
    const Amount bound = prices.bound(listing.least);
    if (!root_ || bound > root_->bound) root_ = Root{bound, prices};
    standing_.raise(bound);
    std::vector<Column> pool = master_.best_of(routes_, routes_in_reserve);
    std::set<std::pair<TypeIndex, Tour>> known;
    const auto is_new = [&known](const Column& one) { return known.emplace(one.type, one.customers).second; };
    for (const Column& route : pool) is_new(route);
    std::copy_if(listing.routes.begin(), listing.routes.end(), std::back_inserter(pool), is_new);
    effort_.charge(150 * std::int64_t{count_of(pool)});
    routes_ = master_.set_pool(std::move(pool));
    return listing;
  }

  // Column generation. False if the labels do not suffice to prove what the routes at hand suggest.
  bool solve_relaxation() {
    double reach = first_reach * mean_cost();
    for (std::int32_t idle = 0; !standing_.is_settled();) {
      master_.box(centre_, reach);
      master_.solve(routes_);
      const std::vector<double> duals = master_.duals();
      const double objective = master_.objective();
      const bool binds = master_.box_binds();
      for (std::size_t row = 0; row < centre_.size(); ++row) centre_[row] = (centre_[row] + duals[row]) / 2;
      const Prices prices = master_.prices(duals);
      const Listing listing = price(prices);
      LeastReducedCosts found;
      for (const Column& route : listing.routes)
        found.include(prices.reduced_cost(route), count_of(route.customers));
      const auto is_near = [&](LeastReducedCosts least) {
        return objective - static_cast<double>(prices.bound(least)) <=
               least_pricing_gap * std::min(gap(), greatest_gap * static_cast<double>(first_cost_));
      };
      if (!is_near(found) && found.of_route < -least_reduced_cost) continue;
      if (++idle > most_idle_pricings) return false;
      if (binds) {
        reach *= growth_of_reach;
        std::copy_n(duals.begin(), centre_.size(), centre_.begin());
      } else if (is_near(listing.least) || !listing.dropped_labels) {
        return true;
      } else if (labels_ >= most_labels_for_pricing) {
        return false;
      } else {
        labels_ *= 4;
      }
    }
    return true;
  }

  // Refutes loads and adds cuts for as long as that pays.
  void strengthen(bool with_triples) {
    for (std::int32_t poor_rounds = 0; !standing_.is_settled() && pricing_works_;) {
      const Amount before = standing_.bound();
      pricing_works_ = solve_relaxation();
      master_.solve(routes_);
      search_.try_as_plan(0);
      std::erase_if(routes_, [this](std::int32_t route) { return loads_.refutes(master_.pool()[route]); });
      master_.solve(routes_);
      poor_rounds = static_cast<double>(standing_.bound() - before) > least_gain_of_a_round * gap()
                        ? 0
                        : poor_rounds + 1;
      if (poor_rounds > 2) return;
      std::int32_t rounds = 0;
      for (; rounds < rounds_between_pricings && !standing_.is_settled(); ++rounds) {
        const bool refuted = search_.refute_loads(routes_);
        if (!(rounds == 0 && master_.add_cuts(with_triples)) && !refuted) break;
        master_.solve(routes_);
      }
      if (rounds == 0) return;
    }
  }

  // A plan within some gap of the root's bound has only routes whose reduced costs are within that gap.
  void close_gap() {
    auto part =
        static_cast<Amount>(first_part_of_gap * static_cast<double>(standing_.cutoff() - root_->bound)) + 1;
    for (std::int64_t work_for_a_load = first_work_for_a_load; !standing_.is_settled();) {
      part = std::min(part, standing_.cutoff() - root_->bound);
      Listing listing = lister_.list(root_->prices, {part, most_labels_for_a_pool, most_routes_in_a_pool});
      const Amount cutoff = root_->bound + listing.complete_below;
      const std::int32_t known = loads_.refutations();
      routes_ = master_.set_pool(std::move(listing.routes));
      while (cutoff > standing_.bound() && !search_.search(routes_, cutoff, work_for_a_load)) {
        if (work_for_a_load >= most_work_for_a_load) return;
        work_for_a_load *= 4;
        std::erase_if(routes_,
                      [&](std::int32_t route) { return loads_.refutes(master_.pool()[route], known); });
      }
      if (listing.complete_below < part) return;
      part = static_cast<Amount>(growth_of_gap * static_cast<double>(part)) + 1;
    }
  }

  const RelaxedProblem& relaxed_;
  Standing& standing_;
  Effort& effort_;
  LoadBook loads_;
  RouteLister lister_;
  Master master_;
  PoolSearch search_;
  Selection routes_;
  std::vector<double> centre_;  // Of the box around the customers' duals.
  Amount first_cost_ = 0;
  std::optional<Root> root_;
  std::int32_t labels_ = first_labels;
  bool pricing_works_ = true;
};

}  // namespace
}  // namespace proof

Proof prove(const Problem& problem, const Plan& plan, const ProofOptions& options) {
  const proof::RelaxedProblem relaxed(problem);
  proof::Standing standing(relaxed, plan);
  standing.raise(quick_bound(relaxed));
  if (standing.is_settled() || problem.customer_count() > most_customers_to_prove) return standing.proof();
  proof::Effort effort(options.work, [&](std::int64_t done) {
    return !options.keep_going || options.keep_going(standing.proof(), done);
  });
  try {
    proof::Prover(relaxed, standing, effort).run(plan);
  } catch (const proof::Stopped&) {
    return standing.proof();
  }
  return standing.proof();
}

}  // namespace hazroute
