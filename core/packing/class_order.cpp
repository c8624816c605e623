#include "packing/class_order.hpp"

#include <algorithm>

namespace hazroute {
namespace {

struct Ranked {
  ClassIndex index = 0;
  std::int32_t degree = 0;
};

std::vector<Ranked> by_falling_degree(const ConflictTable& conflicts,
                                      const std::vector<ClassIndex>& classes) {
  std::vector<Ranked> ranked;
  ranked.reserve(classes.size());
  for (const ClassIndex one : classes) {
    std::int32_t degree = 0;
    for (const ClassIndex other : classes) {
      if (other != one && is_conflict(conflicts.between(one, other))) ++degree;
    }
    ranked.push_back({one, degree});
  }
  std::sort(ranked.begin(), ranked.end(), [](Ranked a, Ranked b) {
    return a.degree != b.degree ? a.degree > b.degree : a.index < b.index;
  });
  return ranked;
}

}  // namespace

std::vector<ClassIndex> class_order(const ConflictTable& conflicts, std::vector<ClassIndex> classes,
                                    std::vector<ClassPick>* picks) {
  std::sort(classes.begin(), classes.end());
  classes.erase(std::unique(classes.begin(), classes.end()), classes.end());
  std::vector<Ranked> unused = by_falling_degree(conflicts, classes);

  classes.clear();
  while (!unused.empty()) {
    auto next = std::find_if(unused.begin(), unused.end(), [&](Ranked candidate) {
      return classes.empty() || !is_conflict(conflicts.between(classes.back(), candidate.index));
    });
    const bool compatible = next != unused.end();
    if (!compatible) next = unused.begin();
    if (picks != nullptr) {
      picks->push_back({next->index, next->degree, {}, compatible});
      for (auto skipped = unused.begin(); skipped != next; ++skipped) {
        picks->back().skipped.push_back(skipped->index);
      }
    }
    classes.push_back(next->index);
    unused.erase(next);
  }
  return classes;
}

}  // namespace hazroute
