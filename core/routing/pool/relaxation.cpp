#include "routing/pool/relaxation.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "model/random.hpp"

namespace hazroute {
namespace {

constexpr double tolerance = 1e-6;
constexpr double cost_tolerance = 1e-10;
constexpr std::int32_t lanes = 8;

// row −= factor × other. Returns the new row's squared length.
double subtract(double* __restrict row, const double* __restrict other, double factor, std::int32_t size) {
  std::array<double, lanes> squares{};
  for (std::int32_t first = 0; first < size; first += lanes) {
    for (std::int32_t lane = 0; lane < lanes; ++lane) {
      const double value = row[first + lane] - factor * other[first + lane];
      row[first + lane] = value;
      squares[lane] += value * value;
    }
  }
  double sum = 0;
  for (const double square : squares) sum += square;
  return sum;
}

}  // namespace

Relaxation::Relaxation(const Cover& cover)
    : cover_(&cover),
      stride_((cover.rows() + cover.kinds() + lanes - 1) / lanes * lanes),
      inverse_(static_cast<std::size_t>(cover.rows() + cover.kinds()) * stride_) {
  for (std::int32_t row = 0; row < cover.rows() + cover.kinds(); ++row) {
    inverse_row(row)[row] = -1;
    basis_.push_back(
        {cover.columns() + row, false, row < cover.rows() ? -1.0 : cover.most_columns(row - cover.rows())});
  }
  // A little noise breaks the ties on which the method would circle.
  Random random(0);
  for (std::int32_t column = 0; column < cover.columns(); ++column) {
    outside_.push_back({column, cover.cost(column) + 1e-8 * random.fraction()});
  }
}

double Relaxation::times_column(const double* row, std::int32_t variable) const {
  if (variable >= cover_->columns()) return -row[variable - cover_->columns()];
  double sum = -row[cover_->rows() + cover_->kind_of(variable)];
  for (const std::int32_t cell : cover_->rows_of(variable)) sum += row[cell];
  return sum;
}

std::int32_t Relaxation::leaving() const {
  std::int32_t steepest = -1;
  double greatest = 0;
  for (std::int32_t place = 0; place < count_of(basis_); ++place) {
    const Basic& basic = basis_[place];
    const double excess = basic.forbidden ? std::fabs(basic.value) : -basic.value;
    if (excess <= tolerance || excess * excess <= greatest * basic.squared_norm) continue;
    greatest = excess * excess / basic.squared_norm;
    steepest = place;
  }
  return steepest;
}

// Harris's ratio test: of those that nearly tie, the steepest keeps the inverse accurate.
std::int32_t Relaxation::entering(const double* row, double sign) {
  double step = 1e30;
  for (Outside& one : outside_) {
    one.slope = sign * times_column(row, one.variable);
    if (one.reduced_cost + cost_tolerance < step * one.slope && one.slope > tolerance) {
      step = (one.reduced_cost + cost_tolerance) / one.slope;
    }
  }
  std::int32_t chosen = -1;
  double steepest = tolerance;
  for (std::int32_t index = 0; index < count_of(outside_); ++index) {
    const Outside& one = outside_[index];
    if (one.reduced_cost > step * one.slope || one.slope <= steepest) continue;
    steepest = one.slope;
    chosen = index;
  }
  return chosen;
}

// Returns how many rows of the inverse changed.
std::int32_t Relaxation::exchange(std::int32_t place, std::int32_t variable) {
  double* pivot_row = inverse_row(place);
  const double scale = 1 / times_column(pivot_row, variable);
  for (std::int32_t cell = 0; cell < stride_; ++cell) pivot_row[cell] *= scale;
  Basic& pivot = basis_[place];
  pivot = {variable, false, pivot.value * scale, pivot.squared_norm * scale * scale};
  std::int32_t changed = 1;
  for (std::int32_t other = 0; other < count_of(basis_); ++other) {
    const double factor = times_column(inverse_row(other), variable);
    if (other == place || std::fabs(factor) < 1e-11) continue;
    basis_[other].value -= factor * pivot.value;
    basis_[other].squared_norm = subtract(inverse_row(other), pivot_row, factor, stride_);
    ++changed;
  }
  return changed;
}

Relaxation::Status Relaxation::pivot(double cutoff, Work& work) {
  work.charge(2 * std::int64_t{stride_});
  if (bound_ >= cutoff) return Status::cut_off;
  const std::int32_t place = leaving();
  if (place < 0) return Status::solved;
  const Basic left = basis_[place];
  const std::int32_t index = entering(inverse_row(place), left.value < 0 ? -1 : 1);
  const std::int32_t mean_cells = cover_->cells() / std::max(cover_->columns(), 1);
  work.charge(std::int64_t{count_of(outside_) + stride_} * (7 + mean_cells) * 3 / 4);
  if (index < 0) return Status::cut_off;

  const Outside entered = outside_[index];
  const double step = entered.reduced_cost / entered.slope;
  bound_ += step * std::fabs(left.value);
  for (Outside& one : outside_) one.reduced_cost = std::max(0.0, one.reduced_cost - step * one.slope);
  if (left.forbidden) {
    outside_.erase(outside_.begin() + index);
  } else {
    outside_[index] = {left.variable, step};
  }
  work.charge(std::int64_t{exchange(place, entered.variable)} * stride_ * 2 / 5);
  return Status::open;
}

void Relaxation::drop_hopeless(double cutoff) {
  std::erase_if(outside_, [&](const Outside& one) { return bound_ + one.reduced_cost >= cutoff; });
}

std::int32_t Relaxation::greatest_fraction() const {
  std::int32_t found = -1;
  double greatest = 10 * tolerance;
  for (std::int32_t place = 0; place < count_of(basis_); ++place) {
    const Basic& basic = basis_[place];
    if (basic.variable >= cover_->columns() || basic.value <= greatest || basic.value > 1 - 10 * tolerance)
      continue;
    greatest = basic.value;
    found = place;
  }
  return found;
}

// From here on the variable stands for what the column has beyond 1.
void Relaxation::require(std::int32_t place) {
  required_.push_back(basis_[place].variable);
  basis_[place].value -= 1;
}

std::vector<std::int32_t> Relaxation::chosen() const {
  std::vector<std::int32_t> columns = required_;
  for (const Basic& basic : basis_) {
    if (basic.variable < cover_->columns() && basic.value > 0.5) columns.push_back(basic.variable);
  }
  return columns;
}

}  // namespace hazroute
