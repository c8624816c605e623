#include "proof/master.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <numeric>
#include <tuple>

#include "proof/quick_bound.hpp"

namespace hazroute::proof {
namespace {

// A route's value never exceeds 1, so this bound never binds in the end.
constexpr double most_of_a_route = 1.5;
constexpr double most_of_an_excuse = 200;
constexpr double ceilings_for_an_excuse = 2;
constexpr std::int32_t most_cuts = 200;
constexpr std::int32_t columns_kept_for_each_row = 4;
constexpr double least_share = 1e-6;
// Lowers each cost by up to this much, so that equal costs cannot make the simplex go round.
constexpr double perturbation = 2e-9;

// Keeps the `most` with the least keys, and sorts them by those.
template <typename Key>
void keep_least(Selection& indices, std::int32_t most, Key key) {
  const auto less = [&key](std::int32_t a, std::int32_t b) {
    return std::pair(key(a), a) < std::pair(key(b), b);
  };
  const std::int32_t kept = std::min(most, count_of(indices));
  std::partial_sort(indices.begin(), indices.begin() + kept, indices.end(), less);
  indices.resize(kept);
}

}  // namespace

Master::Master(const RelaxedProblem& relaxed, Amount ceiling, Effort& effort)
    : relaxed_(&relaxed),
      effort_(&effort),
      unit_(static_cast<double>(ceiling) / relaxed.customers()),
      simplex_(effort) {
  CustomerSet everyone;
  for (CustomerIndex customer = 0; customer < relaxed.customers(); ++customer) {
    add_row({Row::Kind::visit, 1, customer});
    // It follows the row's own excuse. The costs of these two are the sides of the box.
    simplex_.add_column(0, 0, {{customer, -1}});
    route_of_.push_back(excuse);
    everyone = everyone.with(customer);
  }
  for (const TypeIndex type : relaxed.rules().all_types()) {
    const std::int32_t count = relaxed.rules().fleet_size(type);
    if (count < relaxed.customers()) add_row({Row::Kind::fleet, count, type});
  }
  add_row({Row::Kind::capacity, fewest_vehicles(relaxed), 0, everyone});
  lasting_rows_ = count_of(rows_);
}

void Master::add_row(const Row& row) {
  std::vector<Simplex::Entry> entries;
  for (std::int32_t column = 0; column < simplex_.columns(); ++column) {
    const std::int32_t value = route_of_[column] < 0 ? 0 : coefficient(row, pool_[route_of_[column]]);
    if (value != 0) entries.push_back({column, static_cast<float>(value)});
  }
  const bool is_limit = row.kind == Row::Kind::fleet || row.kind == Row::Kind::triple;
  const Sense demand = row.kind == Row::Kind::visit ? Sense::equal : Sense::at_least;
  simplex_.add_row(is_limit ? Sense::at_most : demand, row.target, entries);
  rows_.push_back(row);
  effort_->charge(20 * std::int64_t{simplex_.columns()});
  if (is_limit) return;
  simplex_.add_column(ceilings_for_an_excuse * relaxed_->customers(), most_of_an_excuse,
                      {{count_of(rows_) - 1, 1}});
  route_of_.push_back(excuse);
}

void Master::add_route(std::int32_t route) {
  const Column& column = pool_[route];
  std::vector<Simplex::Entry> entries;
  for (std::int32_t row = 0; row < count_of(rows_); ++row) {
    if (const std::int32_t value = coefficient(rows_[row], column); value != 0)
      entries.push_back({row, static_cast<float>(value)});
  }
  const double nudge = perturbation * static_cast<double>(column.set.hash() % 1024) / 1024;
  simplex_.add_column(static_cast<double>(column.cost) / unit_ - nudge, most_of_a_route, std::move(entries));
  route_of_.push_back(route);
  held_[route] = true;
  effort_->charge(5 * std::int64_t{count_of(rows_)});
}

Selection Master::set_pool(std::vector<Column> pool) {
  std::multimap<CustomerSet, std::int32_t> columns;
  std::vector<std::int32_t> route_of = route_of_;
  for (std::int32_t column = 0; column < simplex_.columns(); ++column) {
    if (route_of_[column] < 0) continue;
    columns.emplace(pool_[route_of_[column]].set, column);
    route_of[column] = gone;
  }
  held_.assign(pool.size(), false);
  for (std::int32_t route = 0; route < count_of(pool); ++route) {
    for (auto [same, end] = columns.equal_range(pool[route].set); same != end && !held_[route]; ++same) {
      const Column& old = pool_[route_of_[same->second]];
      if (route_of[same->second] != gone || old.type != pool[route].type ||
          old.customers != pool[route].customers)
        continue;
      route_of[same->second] = route;
      held_[route] = true;
    }
  }
  route_of_ = std::move(route_of);
  pool_ = std::move(pool);
  reduced_.assign(pool_.size(), 0);
  Selection all(pool_.size());
  std::iota(all.begin(), all.end(), 0);
  effort_->charge(80 * std::int64_t{count_of(pool_)});
  return all;
}

std::vector<Column> Master::best_of(const Selection& routes, std::int32_t most) const {
  Selection kept = routes;
  keep_least(kept, most + simplex_.columns(),
             [this](std::int32_t route) { return std::pair(!held_[route], reduced_[route]); });
  std::vector<Column> columns;
  for (const std::int32_t route : kept) columns.push_back(pool_[route]);
  effort_->charge(200 * std::int64_t{count_of(routes)});
  return columns;
}

void Master::allow_only(const Selection& routes) {
  allowed_.assign(pool_.size(), false);
  for (const std::int32_t route : routes) allowed_[route] = true;
  for (std::int32_t column = 0; column < simplex_.columns(); ++column) {
    const std::int32_t route = route_of_[column];
    if (route != excuse) simplex_.set_upper(column, route != gone && allowed_[route] ? most_of_a_route : 0);
  }
}

// Once there are twice as many as are kept. The forbidden go first, and then the dearest.
void Master::drop_columns() {
  const std::int32_t most = columns_kept_for_each_row * count_of(rows_);
  std::vector<bool> removed(route_of_.size());
  Selection kept;
  for (std::int32_t column = 0; column < simplex_.columns(); ++column) {
    removed[column] = route_of_[column] != excuse && !simplex_.is_basic(column);
    if (removed[column] && route_of_[column] != gone && allowed_[route_of_[column]]) kept.push_back(column);
  }
  if (std::count(removed.begin(), removed.end(), true) < 2 * std::int64_t{most}) return;
  keep_least(kept, most, [this](std::int32_t column) { return simplex_.reduced_cost(column); });
  for (const std::int32_t column : kept) removed[column] = false;
  simplex_.remove_columns(removed);
  std::vector<std::int32_t> route_of;
  for (std::size_t column = 0; column < removed.size(); ++column) {
    if (!removed[column]) route_of.push_back(route_of_[column]);
    if (removed[column] && route_of_[column] >= 0) held_[route_of_[column]] = false;
  }
  route_of_ = std::move(route_of);
}

Amount Master::solve(Selection& routes, Amount cutoff) {
  const auto rounding = static_cast<Amount>(4 + 4 * perturbation * unit_);
  double objective_at_drop = std::numeric_limits<double>::infinity();
  for (Amount bound = -beyond_any_cost;;) {
    allow_only(routes);
    simplex_.solve();
    const Prices now = prices(duals());
    LeastReducedCosts least;
    Selection wanted;
    for (const std::int32_t route : routes) {
      const std::int32_t stops = count_of(pool_[route].customers);
      reduced_[route] = now.reduced_cost(pool_[route]);
      least.include(reduced_[route], stops);
      if (reduced_[route] < -rounding && !held_[route]) wanted.push_back(route);
      effort_->charge(8 + stops * now.ticks_for_a_stop());
    }
    effort_->charge(std::int64_t{relaxed_->customers()} * relaxed_->customers() * 5);
    const Amount here = now.bound(least);
    bound = std::max(bound, here);
    if (bound >= cutoff) return cutoff;
    std::erase_if(routes, [&](std::int32_t route) { return here + reduced_[route] >= cutoff; });
    if (wanted.empty()) return bound;
    // Without a gain in between, the same routes could come and go for ever.
    if (objective() < objective_at_drop - least_share * unit_) {
      objective_at_drop = objective();
      drop_columns();
    }
    keep_least(wanted, 20 + relaxed_->customers() / 2,
               [this](std::int32_t route) { return reduced_[route]; });
    for (const std::int32_t route : wanted) add_route(route);
  }
}

void Master::box(std::span<const double> centre, double reach) {
  for (CustomerIndex customer = 0; customer < relaxed_->customers(); ++customer) {
    simplex_.set_cost(2 * customer, (centre[customer] + reach) / unit_);
    simplex_.set_cost(2 * customer + 1, (reach - centre[customer]) / unit_);
    simplex_.set_upper(2 * customer + 1, most_of_an_excuse);
  }
}

void Master::unbox() {
  for (CustomerIndex customer = 0; customer < relaxed_->customers(); ++customer) {
    simplex_.set_cost(2 * customer, ceilings_for_an_excuse * relaxed_->customers());
    simplex_.set_upper(2 * customer + 1, 0);
  }
}

bool Master::box_binds() const {
  for (std::int32_t column = 0; column < 2 * relaxed_->customers(); ++column) {
    if (simplex_.value(column) > least_share) return true;
  }
  return false;
}

double Master::probe(const std::function<bool(const Column&)>& is_forbidden) {
  const Simplex before = simplex_;
  for (std::int32_t column = 0; column < simplex_.columns(); ++column) {
    if (route_of_[column] >= 0 && is_forbidden(pool_[route_of_[column]])) simplex_.set_upper(column, 0);
  }
  simplex_.solve();
  const double without = objective();
  simplex_ = before;
  effort_->charge(80 * std::int64_t{simplex_.columns()} + std::int64_t{simplex_.rows()} * simplex_.rows());
  return without;
}

std::vector<Share> Master::shares() const {
  std::vector<Share> shares;
  for (std::int32_t column = 0; column < simplex_.columns(); ++column) {
    if (route_of_[column] >= 0 && simplex_.value(column) > least_share)
      shares.push_back({&pool_[route_of_[column]], simplex_.value(column)});
  }
  return shares;
}

std::vector<double> Master::duals() const {
  std::vector<double> duals = simplex_.duals();
  for (double& dual : duals) dual *= unit_;
  return duals;
}

void Master::drop_slack_cuts() {
  std::vector<bool> removed;
  std::vector<Row> rows;
  for (std::int32_t row = 0; row < count_of(rows_); ++row) {
    removed.push_back(row >= lasting_rows_ && simplex_.has_slack(row));
    if (!removed.back()) rows.push_back(rows_[row]);
  }
  simplex_.remove_rows(removed);
  rows_ = std::move(rows);
  for (std::int32_t column = 0; column < simplex_.columns(); ++column) {
    if (route_of_[column] == excuse && simplex_.is_empty(column)) route_of_[column] = gone;
  }
}

bool Master::add_cuts(bool with_triples) {
  const std::vector<Share> solution = shares();
  std::vector<Row> cuts = broken_capacity_rows(*relaxed_, solution, *effort_);
  if (with_triples) {
    const std::vector<Row> triples = broken_triple_rows(relaxed_->customers(), solution, *effort_);
    cuts.insert(cuts.end(), triples.begin(), triples.end());
  }
  // An excuse may stand in for routes in a row that is there already.
  std::erase_if(cuts,
                [this](const Row& cut) { return std::find(rows_.begin(), rows_.end(), cut) != rows_.end(); });
  std::int32_t binding = 0;
  for (std::int32_t row = lasting_rows_; row < count_of(rows_); ++row)
    binding += simplex_.has_slack(row) ? 0 : 1;
  if (cuts.empty() || binding >= most_cuts) return false;
  drop_slack_cuts();
  for (const Row& cut : cuts) add_row(cut);
  return true;
}

}  // namespace hazroute::proof
