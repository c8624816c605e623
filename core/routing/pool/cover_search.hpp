// Branch and bound for a covering problem, in pieces. It dives by requiring the column that the relaxation
// likes best, and allows more exceptions to that on each pass (limited discrepancy search).
#pragma once

#include <vector>

#include "routing/pool/relaxation.hpp"

namespace hazroute {

class CoverSearch {
 public:
  // Looks for covers that cost less than `cutoff`. The problem must outlive it.
  CoverSearch(const Cover& cover, double cutoff);

  // Goes on until the work reaches `until` ticks. True when no better cover is left.
  bool search(std::int64_t until, Work& work);
  // Empty if none was found.
  [[nodiscard]] const std::vector<std::int32_t>& best() const { return best_; }

 private:
  struct Node {
    Relaxation relaxation;
    std::int32_t exceptions = 0;
  };

  void branch(std::int32_t place, Work& work);
  void note(const std::vector<std::int32_t>& columns);
  bool backtrack();

  const Cover* cover_;
  double cutoff_;
  // The root, then the branches that wait, then the current node. Those past `depth_` are spare memory.
  std::vector<Node> nodes_;
  std::int32_t depth_ = 0;
  std::int32_t most_exceptions_ = 1;
  bool skipped_any_ = false;
  std::vector<std::int32_t> best_;
};

}  // namespace hazroute
