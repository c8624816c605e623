// A covering problem with fractions allowed, solved by the dual simplex method with steepest edges. The basis
// is a few hundred rows at most, so its inverse is kept whole, and a branch is a copy.
#pragma once

#include <vector>

#include "model/work.hpp"
#include "routing/pool/cover.hpp"

namespace hazroute {

class Relaxation {
 public:
  enum class Status : std::uint8_t { open, solved, cut_off };

  // The problem must outlive it.
  explicit Relaxation(const Cover& cover);

  // `cut_off`: nothing costs less than `cutoff`.
  Status pivot(double cutoff, Work& work);
  // When solved: forgets the columns that no solution below the cutoff can hold.
  void drop_hopeless(double cutoff);

  // When solved: the place in the basis of the greatest fraction, or −1 if there is none.
  [[nodiscard]] std::int32_t greatest_fraction() const;
  void require(std::int32_t place);
  void forbid(std::int32_t place) { basis_[place].forbidden = true; }
  // When solved without a fraction.
  [[nodiscard]] std::vector<std::int32_t> chosen() const;
  [[nodiscard]] double bound() const { return bound_; }
  [[nodiscard]] std::int64_t ticks_to_copy() const { return count_of(inverse_) / 4 + count_of(outside_); }

 private:
  // Variables are the columns, then each row's surplus. The last rows limit the columns of each kind.
  struct Basic {
    std::int32_t variable = 0;
    bool forbidden = false;
    double value = 0;
    double squared_norm = 1;  // Of its row of the inverse.
  };
  struct Outside {
    std::int32_t variable = 0;
    double reduced_cost = 0;
    double slope = 0;  // In the current pivot's row.
  };

  [[nodiscard]] double* inverse_row(std::int32_t place) {
    return &inverse_[static_cast<std::size_t>(place) * stride_];
  }
  [[nodiscard]] double times_column(const double* row, std::int32_t variable) const;
  [[nodiscard]] std::int32_t leaving() const;
  [[nodiscard]] std::int32_t entering(const double* row, double sign);
  std::int32_t exchange(std::int32_t place, std::int32_t variable);

  const Cover* cover_;
  std::int32_t stride_;
  std::vector<double> inverse_;
  std::vector<Basic> basis_;
  std::vector<Outside> outside_;
  std::vector<std::int32_t> required_;
  double bound_ = 0;
};

}  // namespace hazroute
