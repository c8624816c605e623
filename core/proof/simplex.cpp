#include "proof/simplex.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

#include "model/units.hpp"

namespace hazroute::proof {
namespace {

constexpr double greatest_slack = 1000;
constexpr double bound_tolerance = 1e-7;
constexpr double cost_tolerance = 1e-10;
constexpr double least_pivot = 1e-6;
constexpr double negligible = 1e-13;
constexpr std::int32_t pivots_between_inversions = 400;
constexpr std::int32_t most_pivots_for_each_row = 100;

// Four sums, so that the processor need not wait for each addition.
double dot(std::span<const double> a, std::span<const double> b) {
  std::array<double, 4> sums{};
  std::size_t at = 0;
  for (; at + sums.size() <= a.size(); at += sums.size()) {
    for (std::size_t lane = 0; lane < sums.size(); ++lane) sums[lane] += a[at + lane] * b[at + lane];
  }
  for (; at < a.size(); ++at) sums[0] += a[at] * b[at];
  return sums[0] + sums[1] + sums[2] + sums[3];
}

double dot(std::span<const double> row, const std::vector<Simplex::Entry>& entries) {
  double sum = 0;
  for (const Simplex::Entry entry : entries) sum += row[entry.index] * entry.value;
  return sum;
}

template <typename T>
void erase_marked(std::vector<T>& values, const std::vector<bool>& marked) {
  std::vector<T> kept;
  for (std::size_t index = 0; index < values.size(); ++index) {
    if (!marked[index]) kept.push_back(std::move(values[index]));
  }
  values = std::move(kept);
}

}  // namespace

void Simplex::add_row(Sense sense, double target, std::span<const Entry> entries) {
  for (const Entry entry : entries) columns_[entry.index].entries.push_back({rows(), entry.value});
  slacks_.push_back({0,
                     sense == Sense::equal ? 0 : greatest_slack,
                     {{rows(), sense == Sense::at_least ? -1.0F : 1.0F}},
                     rows()});
  targets_.push_back(target);
  pivots_until_inversion_ = 0;
}

void Simplex::add_column(double cost, double upper, std::vector<Entry> entries) {
  columns_.push_back({cost, upper, std::move(entries)});
}

void Simplex::remove_rows(const std::vector<bool>& removed) {
  std::vector<std::int32_t> renumbered;
  for (std::int32_t row = 0, next = 0; row < rows(); ++row) renumbered.push_back(removed[row] ? -1 : next++);
  erase_marked(targets_, removed);
  erase_marked(slacks_, removed);
  for_each_variable([&](Variable& variable) {
    for (Entry& entry : variable.entries) entry.index = renumbered[entry.index];
    std::erase_if(variable.entries, [](Entry entry) { return entry.index < 0; });
  });
  pivots_until_inversion_ = 0;
}

void Simplex::remove_columns(const std::vector<bool>& removed) {
  for (std::int32_t column = 0; column < columns(); ++column) {
    if (removed[column] && is_basic(column)) pivots_until_inversion_ = 0;
  }
  erase_marked(columns_, removed);
}

double Simplex::value_of(const Variable& variable) const {
  if (variable.position >= 0) return basics_[variable.position];
  return variable.at_upper ? variable.upper : 0;
}

double Simplex::objective() const {
  double sum = 0;
  for (const Variable& column : columns_) sum += column.cost * value_of(column);
  return sum;
}

std::span<double> Simplex::inverse_row(std::int32_t position) {
  return std::span(inverse_).subspan(position * targets_.size(), targets_.size());
}

void Simplex::express(const Variable& variable) {
  for (std::int32_t position = 0; position < rows(); ++position)
    expressed_[position] = dot(inverse_row(position), variable.entries);
}

// The entering variable must be the one that was expressed last.
void Simplex::replace(std::int32_t position, Variable& entering) {
  const std::span<double> pivot_row = inverse_row(position);
  for (double& value : pivot_row) value /= expressed_[position];
  norms_[position] = dot(pivot_row, pivot_row);
  std::int64_t touched = 0;
  for (std::int32_t other = 0; other < rows(); ++other) {
    const double factor = expressed_[other];
    if (other == position || std::abs(factor) < negligible) continue;
    const std::span<double> row = inverse_row(other);
    for (std::size_t at = 0; at < row.size(); ++at) row[at] -= factor * pivot_row[at];
    norms_[other] = dot(row, row);
    ++touched;
  }
  basis_[position]->position = -1;
  basis_[position] = &entering;
  entering.position = position;
  effort_->charge(rows() * (10 + touched / 3));
}

// From the slacks' basis, brings the basic columns back one by one. One that depends on the others stays out.
void Simplex::invert() {
  const std::size_t size = targets_.size();
  inverse_.assign(size * size, 0);
  norms_.assign(size, 1);
  expressed_.resize(size);
  basis_.clear();
  std::vector<bool> taken;
  for (Variable& slack : slacks_) {
    taken.push_back(slack.position >= 0);
    slack.position = count_of(basis_);
    inverse_row(slack.position)[slack.position] = slack.entries[0].value;
    basis_.push_back(&slack);
  }
  for (Variable& column : columns_) {
    if (std::exchange(column.position, -1) < 0) continue;
    express(column);
    std::int32_t best = -1;
    double largest = least_pivot;
    for (std::int32_t position = 0; position < rows(); ++position) {
      if (taken[position] || std::abs(expressed_[position]) <= largest) continue;
      best = position;
      largest = std::abs(expressed_[position]);
    }
    if (best < 0) continue;
    taken[best] = true;
    replace(best, column);
  }
  pivots_until_inversion_ = pivots_between_inversions;
}

// Works out the duals, puts each other variable at the bound that its reduced cost asks for, and solves for
// the basics.
void Simplex::restart() {
  if (pivots_until_inversion_ <= 0) invert();
  duals_.assign(targets_.size(), 0);
  for_each_variable([this](Variable& variable) {
    if (variable.position < 0) return;
    basis_[variable.position] = &variable;
    const std::span<const double> row = inverse_row(variable.position);
    for (std::size_t at = 0; variable.cost != 0 && at < row.size(); ++at)
      duals_[at] += variable.cost * row[at];
  });
  change_ = targets_;
  for_each_variable([this](Variable& variable) {
    variable.reduced = variable.position >= 0 ? 0 : variable.cost - dot(duals_, variable.entries);
    if (std::abs(variable.reduced) > 10 * cost_tolerance) variable.at_upper = variable.reduced < 0;
    if (!variable.at_upper || variable.position >= 0) return;
    for (const Entry entry : variable.entries) change_[entry.index] -= variable.upper * entry.value;
  });
  basics_.assign(targets_.size(), 0);
  move_basics(change_);
  effort_->charge(std::int64_t{rows()} * rows() / 4 + 15 * std::int64_t{columns()});
}

void Simplex::move_basics(std::span<const double> change) {
  for (std::int32_t position = 0; position < rows(); ++position)
    basics_[position] += dot(inverse_row(position), change);
  effort_->charge(std::int64_t{rows()} * rows() / 5);
}

// By dual steepest edge; -1 if every basic variable is within its bounds.
std::int32_t Simplex::worst_position() const {
  std::int32_t worst = -1;
  double greatest = 0;
  for (std::int32_t position = 0; position < rows(); ++position) {
    const double beyond = std::max(-basics_[position], basics_[position] - basis_[position]->upper);
    if (beyond <= bound_tolerance || beyond * beyond <= greatest * norms_[position]) continue;
    greatest = beyond * beyond / norms_[position];
    worst = position;
  }
  return worst;
}

// The ratio test with long steps: variables go to their other bound for as long as that alone does not remove
// the excess. Null if there is no candidate.
Simplex::Variable* Simplex::choose_entering(std::int32_t position, double excess) {
  const std::span<const double> row = inverse_row(position);
  std::int64_t entries = 0;
  breakpoints_.clear();
  for_each_variable([&](Variable& variable) {
    variable.in_pivot_row = 0;
    if (variable.position >= 0 || variable.upper == 0) return;
    variable.in_pivot_row = dot(row, variable.entries);
    entries += count_of(variable.entries) + 4;
    const double pull = (excess > 0) != variable.at_upper ? variable.in_pivot_row : -variable.in_pivot_row;
    const double room = std::max(variable.at_upper ? -variable.reduced : variable.reduced, 0.0);
    // The tolerance puts the larger pivots first among equal ratios.
    if (pull > least_pivot)
      breakpoints_.push_back({(room + cost_tolerance) / pull, count_of(breakpoints_), &variable});
  });
  effort_->charge(entries / 2 + 8 * std::int64_t{count_of(breakpoints_)});
  const auto later = [](const Breakpoint& a, const Breakpoint& b) {
    return std::tie(a.ratio, a.order) > std::tie(b.ratio, b.order);
  };
  std::make_heap(breakpoints_.begin(), breakpoints_.end(), later);
  change_.assign(targets_.size(), 0);
  bool flipped = false;
  for (double left = std::abs(excess); !breakpoints_.empty(); flipped = true) {
    std::pop_heap(breakpoints_.begin(), breakpoints_.end(), later);
    Variable& variable = *breakpoints_.back().variable;
    breakpoints_.pop_back();
    left -= std::abs(variable.in_pivot_row) * variable.upper;
    if (left <= bound_tolerance || breakpoints_.empty()) {
      if (flipped) move_basics(change_);
      return &variable;
    }
    variable.at_upper = !variable.at_upper;
    for (const Entry entry : variable.entries)
      change_[entry.index] += (variable.at_upper ? -variable.upper : variable.upper) * entry.value;
  }
  return nullptr;
}

bool Simplex::pivot(std::int32_t position) {
  Variable& leaving = *basis_[position];
  const bool to_upper = basics_[position] > leaving.upper;
  const double bound = to_upper ? leaving.upper : 0;
  Variable* entering = choose_entering(position, basics_[position] - bound);
  if (entering == nullptr) return false;
  const double dual_step = entering->reduced / entering->in_pivot_row;
  for_each_variable(
      [dual_step](Variable& variable) { variable.reduced -= dual_step * variable.in_pivot_row; });
  leaving.reduced = -dual_step;
  leaving.at_upper = to_upper;
  express(*entering);
  const double step = (basics_[position] - bound) / expressed_[position];
  for (std::int32_t other = 0; other < rows(); ++other) basics_[other] -= step * expressed_[other];
  basics_[position] = value_of(*entering) + step;
  replace(position, *entering);
  return true;
}

void Simplex::solve() {
  // It ends only on figures that were worked out afresh.
  for (std::int32_t pivots_left = most_pivots_for_each_row * rows();;) {
    restart();
    std::int32_t position = worst_position();
    if (position < 0 || pivots_left <= 0) return;
    for (; position >= 0 && pivots_until_inversion_ > 0; position = worst_position()) {
      --pivots_left;
      --pivots_until_inversion_;
      if (pivot(position)) continue;
      pivots_until_inversion_ = 0;
      pivots_left /= 4;
    }
  }
}

}  // namespace hazroute::proof
