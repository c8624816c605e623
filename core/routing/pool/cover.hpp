// A set covering problem: choose at most so many columns of each kind, of least cost, so that every row is in
// one.
#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "model/units.hpp"

namespace hazroute {

class Cover {
 public:
  Cover(std::int32_t rows, std::int32_t most_columns) : rows_(rows), most_columns_{most_columns} {}
  Cover(std::int32_t rows, std::vector<std::int32_t> most_columns)
      : rows_(rows), most_columns_(std::move(most_columns)) {}

  // Costs should be near 1.
  void add_column(std::span<const std::int32_t> rows, double cost, std::int32_t kind = 0) {
    cells_.insert(cells_.end(), rows.begin(), rows.end());
    starts_.push_back(count_of(cells_));
    costs_.push_back(cost);
    kinds_.push_back(kind);
  }

  [[nodiscard]] std::int32_t rows() const { return rows_; }
  [[nodiscard]] std::int32_t columns() const { return count_of(costs_); }
  [[nodiscard]] std::int32_t cells() const { return count_of(cells_); }
  [[nodiscard]] std::int32_t kinds() const { return count_of(most_columns_); }
  [[nodiscard]] std::int32_t most_columns(std::int32_t kind) const { return most_columns_[kind]; }
  [[nodiscard]] std::int32_t kind_of(std::int32_t column) const { return kinds_[column]; }
  [[nodiscard]] double cost(std::int32_t column) const { return costs_[column]; }
  [[nodiscard]] std::span<const std::int32_t> rows_of(std::int32_t column) const {
    return {cells_.data() + starts_[column], cells_.data() + starts_[column + 1]};
  }

 private:
  std::int32_t rows_;
  std::vector<std::int32_t> most_columns_;
  std::vector<std::int32_t> cells_;
  std::vector<std::int32_t> starts_{0};
  std::vector<double> costs_;
  std::vector<std::int32_t> kinds_;
};

}  // namespace hazroute
