#include "routing/pool/core_columns.hpp"

#include <algorithm>
#include <utility>

namespace hazroute {
namespace {

constexpr std::int32_t all_moves = 240;
constexpr std::int32_t moves_between_renewals = 12;
constexpr std::int32_t near_columns_per_row = 8;
constexpr double momentum = 0.8;

}  // namespace

// Each row starts at its least share of a column's cost, so no reduced cost is negative.
CoreColumns::CoreColumns(const Cover& cover, double known_cost)
    : cover_(&cover),
      known_cost_(known_cost),
      prices_(cover.rows(), known_cost),
      direction_(cover.rows() + cover.kinds()) {
  for (std::int32_t column = 0; column < cover.columns(); ++column) {
    const double share = cover.cost(column) / count_of(cover.rows_of(column));
    for (const std::int32_t row : cover.rows_of(column)) prices_[row] = std::min(prices_[row], share);
  }
  prices_.resize(direction_.size());
}

double CoreColumns::reduced_cost(std::int32_t column) const {
  double cost = cover_->cost(column) + prices_[cover_->rows() + cover_->kind_of(column)];
  for (const std::int32_t row : cover_->rows_of(column)) cost -= prices_[row];
  return cost;
}

bool CoreColumns::ascend(std::int64_t until, Work& work) {
  const std::int64_t ticks_per_column = (8 + cover_->cells() / std::max(cover_->columns(), 1)) / 2;
  for (; moves_ < all_moves && work.ticks() < until; ++moves_) {
    if (moves_ % moves_between_renewals == 0) {
      near_ = cheapest(near_columns_per_row * cover_->rows());
      work.charge((ticks_per_column + 10) * cover_->columns());
    }
    move_prices();
    work.charge(ticks_per_column * count_of(near_) + 4 * std::int64_t{cover_->rows()});
  }
  return moves_ == all_moves;
}

void CoreColumns::move_prices() {
  const std::int32_t rows = cover_->rows();
  for (double& slope : direction_) slope = momentum * slope + (1 - momentum);
  for (std::int32_t kind = 0; kind < cover_->kinds(); ++kind)
    direction_[rows + kind] -= (1 - momentum) * (cover_->most_columns(kind) + 1);
  for (const std::int32_t column : near_) {
    if (reduced_cost(column) >= 0) continue;
    direction_[rows + cover_->kind_of(column)] += 1 - momentum;
    for (const std::int32_t row : cover_->rows_of(column)) direction_[row] -= 1 - momentum;
  }
  const double left = 1 - static_cast<double>(moves_) / all_moves;
  const double step = known_cost_ / rows * (0.03 * left * left * left + 0.0005);
  for (std::int32_t row = 0; row < count_of(prices_); ++row) {
    prices_[row] = std::max(0.0, prices_[row] + step * std::clamp(direction_[row], -2.0, 2.0));
  }
}

std::vector<std::int32_t> CoreColumns::cheapest(std::int32_t count) const {
  std::vector<std::pair<double, std::int32_t>> ranked;
  ranked.reserve(cover_->columns());
  for (std::int32_t column = 0; column < cover_->columns(); ++column)
    ranked.emplace_back(reduced_cost(column), column);
  std::vector<std::int32_t> columns;
  if (ranked.empty()) return columns;
  std::vector<std::pair<double, std::int32_t>> partly_sorted = ranked;
  const auto last = partly_sorted.begin() + std::min(count, cover_->columns()) - 1;
  std::nth_element(partly_sorted.begin(), last, partly_sorted.end());
  for (const auto& entry : ranked) {
    if (entry <= *last) columns.push_back(entry.second);
  }
  return columns;
}

}  // namespace hazroute
