#include "routing/pool/cover_search.hpp"

#include <algorithm>
#include <utility>

namespace hazroute {
namespace {

constexpr double least_gain = 1e-6;

}  // namespace

CoverSearch::CoverSearch(const Cover& cover, double cutoff)
    : cover_(&cover), cutoff_(cutoff - least_gain), nodes_{{Relaxation(cover)}} {}

bool CoverSearch::search(std::int64_t until, Work& work) {
  while (work.ticks() < until) {
    Relaxation& relaxation = nodes_[depth_].relaxation;
    const Relaxation::Status status = relaxation.pivot(cutoff_, work);
    if (status == Relaxation::Status::open) continue;
    if (status == Relaxation::Status::solved) {
      relaxation.drop_hopeless(cutoff_);
      const std::int32_t place = relaxation.greatest_fraction();
      if (place >= 0) {
        branch(place, work);
        continue;
      }
      note(relaxation.chosen());
    }
    if (!backtrack()) return true;
  }
  return false;
}

void CoverSearch::branch(std::int32_t place, Work& work) {
  const bool at_root = depth_ == 0;
  if (!at_root && nodes_[depth_].exceptions == most_exceptions_) {
    skipped_any_ = true;
    nodes_[depth_].relaxation.require(place);
    return;
  }
  if (++depth_ == count_of(nodes_)) {
    nodes_.push_back(nodes_.back());
  } else {
    nodes_[depth_] = nodes_[depth_ - 1];
  }
  work.charge(nodes_[depth_].relaxation.ticks_to_copy());
  if (at_root) return;
  nodes_[depth_].relaxation.require(place);
  nodes_[depth_ - 1].relaxation.forbid(place);
  ++nodes_[depth_ - 1].exceptions;
}

bool CoverSearch::backtrack() {
  if (depth_ == 0) return false;
  if (--depth_ > 0) return true;
  most_exceptions_ += 1 + most_exceptions_ / 2;
  return std::exchange(skipped_any_, false);
}

// Rounding errors may have misled the relaxation, so its answer is checked.
void CoverSearch::note(const std::vector<std::int32_t>& columns) {
  std::vector<bool> covered(cover_->rows());
  std::vector<std::int32_t> used(cover_->kinds());
  double cost = 0;
  for (const std::int32_t column : columns) {
    cost += cover_->cost(column);
    const std::int32_t kind = cover_->kind_of(column);
    if (++used[kind] > cover_->most_columns(kind)) return;
    for (const std::int32_t row : cover_->rows_of(column)) covered[row] = true;
  }
  if (cost >= cutoff_) return;
  if (std::find(covered.begin(), covered.end(), false) != covered.end()) return;
  cutoff_ = cost - least_gain;
  best_ = columns;
}

}  // namespace hazroute
