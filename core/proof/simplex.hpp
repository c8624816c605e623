// A linear program of a few hundred rows, solved by the dual simplex method with a dense inverse.
//
// Every variable has two bounds, so any basis can be made dual feasible by choosing among them. One method
// therefore goes on after new columns, new rows and changed bounds alike. Nothing relies on its accuracy:
// bounds are recomputed from its duals.
#pragma once

#include <span>
#include <vector>

#include "proof/effort.hpp"

namespace hazroute::proof {

enum class Sense : std::uint8_t { equal, at_most, at_least };

class Simplex {
 public:
  struct Entry {
    std::int32_t index = 0;  // A row in a column, or a column in a row.
    float value = 0;
  };

  // The effort must outlive it.
  explicit Simplex(Effort& effort) : effort_(&effort) {}

  [[nodiscard]] std::int32_t rows() const { return static_cast<std::int32_t>(targets_.size()); }
  [[nodiscard]] std::int32_t columns() const { return static_cast<std::int32_t>(columns_.size()); }
  [[nodiscard]] bool is_empty(std::int32_t column) const { return columns_[column].entries.empty(); }

  // No row's slack may ever need to exceed a few hundred.
  void add_row(Sense sense, double target, std::span<const Entry> entries);
  void add_column(double cost, double upper, std::vector<Entry> entries);
  void set_upper(std::int32_t column, double upper) { columns_[column].upper = upper; }
  void set_cost(std::int32_t column, double cost) { columns_[column].cost = cost; }
  // The others keep their order.
  void remove_rows(const std::vector<bool>& removed);
  void remove_columns(const std::vector<bool>& removed);

  // Minimises. Some values must satisfy all rows.
  void solve();

  // These hold from `solve` until the next change.
  [[nodiscard]] const std::vector<double>& duals() const { return duals_; }
  [[nodiscard]] double value(std::int32_t column) const { return value_of(columns_[column]); }
  [[nodiscard]] double reduced_cost(std::int32_t column) const { return columns_[column].reduced; }
  [[nodiscard]] bool is_basic(std::int32_t column) const { return columns_[column].position >= 0; }
  [[nodiscard]] bool has_slack(std::int32_t row) const { return slacks_[row].position >= 0; }
  [[nodiscard]] double objective() const;

 private:
  struct Variable {
    double cost = 0;
    double upper = 0;  // The lower bound is 0.
    std::vector<Entry> entries{};
    std::int32_t position = -1;  // In the basis.
    bool at_upper = false;
    double reduced = 0;
    double in_pivot_row = 0;
  };
  struct Breakpoint {
    double ratio = 0;
    std::int32_t order = 0;
    Variable* variable = nullptr;
  };

  template <typename Use>
  void for_each_variable(Use use) {
    for (Variable& slack : slacks_) use(slack);
    for (Variable& column : columns_) use(column);
  }
  [[nodiscard]] double value_of(const Variable& variable) const;
  std::span<double> inverse_row(std::int32_t position);
  void express(const Variable& variable);
  void replace(std::int32_t position, Variable& entering);
  void invert();
  void restart();
  void move_basics(std::span<const double> change);
  [[nodiscard]] std::int32_t worst_position() const;
  Variable* choose_entering(std::int32_t position, double excess);
  bool pivot(std::int32_t position);

  Effort* effort_;
  std::vector<double> targets_;
  std::vector<Variable> slacks_;  // One for each row.
  std::vector<Variable> columns_;
  std::vector<Variable*> basis_;  // Only valid within `solve`.
  std::vector<double> inverse_;
  std::vector<double> norms_;  // Of its rows, squared.
  std::vector<double> basics_;
  std::vector<double> duals_;
  std::vector<double> expressed_;  // One variable's column in terms of the basis.
  std::vector<double> change_;
  std::vector<Breakpoint> breakpoints_;
  std::int32_t pivots_until_inversion_ = 0;
};

}  // namespace hazroute::proof
