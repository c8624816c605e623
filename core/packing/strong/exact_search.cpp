// Each choice is a difference constraint on one axis, so the longest paths between pieces say which choices
// remain. A choice that failed is negated for its siblings (Moffitt and Pollack 2006).
#include "packing/strong/exact_search.hpp"

#include <algorithm>
#include <array>
#include <deque>
#include <numeric>

namespace hazroute {
namespace {

// For every two pieces, the least by which the second's coordinate exceeds the first's.
class Offsets {
 public:
  // `lasts`: each piece's greatest coordinate. The wall at 0 is one more node, after the pieces.
  void reset(const std::vector<std::int32_t>& lasts) {
    nodes_ = count_of(lasts) + 1;
    least_.assign(static_cast<std::size_t>(nodes_) * nodes_, 0);
    for (std::int32_t from = 0; from < wall(); ++from) {
      for (std::int32_t to = 0; to < nodes_; ++to) least_[from * nodes_ + to] = from == to ? 0 : -lasts[from];
    }
  }
  [[nodiscard]] std::int32_t wall() const { return nodes_ - 1; }
  [[nodiscard]] std::int32_t least(std::int32_t from, std::int32_t to) const {
    return least_[from * nodes_ + to];
  }
  [[nodiscard]] std::int32_t most(std::int32_t from, std::int32_t to) const { return -least(to, from); }

  // The offset must be at most most(from, to).
  void require(std::int32_t from, std::int32_t to, std::int32_t offset) {
    for (std::int32_t a = 0; a < nodes_; ++a) {
      const std::int32_t reach = least(a, from) + offset;
      if (reach <= least(a, to)) continue;
      for (std::int32_t b = 0; b < nodes_; ++b) {
        least_[a * nodes_ + b] = std::max(least(a, b), reach + least(to, b));
      }
    }
  }

 private:
  std::int32_t nodes_ = 0;
  std::vector<std::int32_t> least_;
};

using Axes = std::array<Offsets, 2>;

struct Choice {
  std::int32_t axis = 0;
  std::int32_t from = 0;
  std::int32_t to = 0;
  std::int32_t offset = 0;
};

// One of the choices must hold.
struct Demand {
  std::array<Choice, 4> choices{};
  std::int32_t count = 0;
};

class Search {
 public:
  Search(const Lot& lot, Patience patience, Work& work, Spots& spots)
      : lot_(lot), patience_(patience), work_(work), spots_(spots), by_area_(lot.size()) {
    std::iota(by_area_.begin(), by_area_.end(), 0);
    std::stable_sort(by_area_.begin(), by_area_.end(),
                     [&lot](std::int32_t a, std::int32_t b) { return area_of(lot[a]) > area_of(lot[b]); });
    spots_.assign(lot.size(), {});
  }

  // Tries each way round for the pieces from `piece` on.
  Verdict orient(std::int32_t piece) {
    if (piece == lot_.size()) return start();
    for (const bool turned : {false, true}) {
      const bool twin_is_turned =
          piece > 0 && alike(lot_[piece - 1], lot_[piece]) && spots_[piece - 1].turned;
      if (!lot_.can_stand(piece, turned) || (twin_is_turned && !turned)) continue;
      spots_[piece].turned = turned;
      const Verdict verdict = orient(piece + 1);
      if (verdict != Verdict::impossible) return verdict;
    }
    return Verdict::impossible;
  }

 private:
  [[nodiscard]] std::int32_t size(std::int32_t piece, std::int32_t axis) const {
    return axis == 0 ? across(lot_[piece], spots_[piece].turned) : along(lot_[piece], spots_[piece].turned);
  }

  Verdict start() {
    if (levels_.empty()) levels_.emplace_back();
    Axes& axes = levels_.front();
    for (std::int32_t axis = 0; axis < 2; ++axis) {
      std::vector<std::int32_t> lasts(lot_.size());
      for (std::int32_t piece = 0; piece < lot_.size(); ++piece) {
        lasts[piece] = (axis == 0 ? lot_.grid().width() : lot_.grid().length()) - size(piece, axis);
      }
      axes[axis].reset(lasts);
    }
    list_demands();
    break_symmetry(axes);
    work_.charge(300 + 10 * std::int64_t{count_of(demands_)});
    return branch(0);
  }

  void list_demands() {
    demands_.clear();
    for (std::int32_t second = 1; second < lot_.size(); ++second) {
      for (std::int32_t first = 0; first < second; ++first) {
        const auto [a, b] = std::minmax(by_area_[first], by_area_[second], [this](auto one, auto other) {
          return lot_[one].tier < lot_[other].tier;
        });
        const auto apart = [&, a = a, b = b](std::int32_t gap, std::int32_t ways) {
          demands_.push_back({{{{0, a, b, size(a, 0) + gap},
                                {0, b, a, size(b, 0) + gap},
                                {1, a, b, size(a, 1) + gap},
                                {1, b, a, size(b, 1) + gap}}},
                              ways});
        };
        const bool ordered = lot_[a].tier != lot_[b].tier;
        if (ordered) apart(0, 3);
        if (!ordered || lot_.gap(a, b) > 0) apart(lot_.gap(a, b), 4);
      }
    }
  }

  // Twins stand in the order of their numbers, and the largest piece without one in the near half.
  void break_symmetry(Axes& axes) const {
    std::vector<bool> has_twin(lot_.size());
    for (std::int32_t second = 1; second < lot_.size(); ++second) {
      for (std::int32_t first = 0; first < second; ++first) {
        if (!alike(lot_[first], lot_[second]) || spots_[first].turned != spots_[second].turned) continue;
        axes[1].require(first, second, 0);
        has_twin[first] = has_twin[second] = true;
      }
    }
    const auto lone =
        std::find_if(by_area_.begin(), by_area_.end(), [&](auto piece) { return !has_twin[piece]; });
    if (lone == by_area_.end()) return;
    for (std::int32_t axis = 0; axis < (lot_.top_tier() > 0 ? 1 : 2); ++axis) {
      Offsets& offsets = axes[axis];
      offsets.require(*lone, offsets.wall(), -(offsets.most(offsets.wall(), *lone) / 2));
    }
  }

  // The open demand with fewest choices left, cut down to those. False when the earliest positions meet all.
  bool tightest_demand(const Axes& axes, Demand& tightest) const {
    bool clash = false;
    tightest.count = 5;
    for (const Demand& demand : demands_) {
      Demand open;
      bool met = false;
      bool met_at_earliest = false;
      for (std::int32_t way = 0; way < demand.count && !met; ++way) {
        const Choice& choice = demand.choices[way];
        const Offsets& on = axes[choice.axis];
        met = on.least(choice.from, choice.to) >= choice.offset;
        if (on.most(choice.from, choice.to) >= choice.offset) open.choices[open.count++] = choice;
        met_at_earliest |= on.least(on.wall(), choice.to) - on.least(on.wall(), choice.from) >= choice.offset;
      }
      work_.charge(14);
      if (met) continue;
      clash = clash || !met_at_earliest;
      if (open.count < tightest.count) tightest = open;
      if (clash && open.count <= 1) break;
    }
    return clash;
  }

  Verdict branch(std::size_t depth) {
    if (levels_.size() == depth + 1) levels_.emplace_back();
    Axes& axes = levels_[depth];
    Demand demand;
    while (tightest_demand(axes, demand)) {
      if (demand.count == 0) return Verdict::impossible;
      if (patience_.has_run_out()) return Verdict::not_found;
      work_.charge(30 + 8 * lot_.size());
      const Choice choice = demand.choices[0];
      if (demand.count == 1) {
        axes[choice.axis].require(choice.from, choice.to, choice.offset);
        continue;
      }
      levels_[depth + 1] = axes;
      levels_[depth + 1][choice.axis].require(choice.from, choice.to, choice.offset);
      const Verdict verdict = branch(depth + 1);
      if (verdict != Verdict::impossible) return verdict;
      axes[choice.axis].require(choice.to, choice.from, 1 - choice.offset);
    }
    for (std::int32_t piece = 0; piece < lot_.size(); ++piece) {
      spots_[piece].x = axes[0].least(axes[0].wall(), piece);
      spots_[piece].y = axes[1].least(axes[1].wall(), piece);
    }
    return Verdict::packed;
  }

  const Lot& lot_;
  Patience patience_;
  Work& work_;
  Spots& spots_;
  std::vector<std::int32_t> by_area_;
  std::vector<Demand> demands_;
  std::deque<Axes> levels_;  // A deque, so that growing it moves no level.
};

}  // namespace

Verdict exact_search(const Lot& lot, std::int64_t ticks, Work& work, Spots& spots,
                     const KeepSearching& keep_searching) {
  if (lot.size() > most_pieces_for_exact_search) return Verdict::not_found;
  return Search(lot, Patience(work, ticks, keep_searching), work, spots).orient(0);
}

}  // namespace hazroute
