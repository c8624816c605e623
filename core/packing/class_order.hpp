// The order in which the shelf packer takes the classes of a load (the paper's Algorithm 1).
#pragma once

#include <vector>

#include "hazards/conflicts.hpp"

namespace hazroute {

// How one place of the order was filled.
struct ClassPick {
  ClassIndex picked = 0;
  std::int32_t degree = 0;            // How many other classes of the load it conflicts with.
  std::vector<ClassIndex> skipped{};  // Ranked higher, but in conflict with the class before.
  bool compatible = true;             // False: every class left conflicts with the class before.
};

// Starts with the class that has most conflicts within `classes`; then takes the unused class with most
// conflicts that is compatible with the last, or else any. Ties go to the lower index; repeats are ignored.
std::vector<ClassIndex> class_order(const ConflictTable& conflicts, std::vector<ClassIndex> classes,
                                    std::vector<ClassPick>* picks = nullptr);

}  // namespace hazroute
