#include "packing/strong/one_axis.hpp"

#include <algorithm>
#include <array>
#include <bitset>
#include <tuple>

#include "packing/load_verdict.hpp"
#include "packing/strong/dual_feasible.hpp"

namespace hazroute {
namespace {

constexpr std::int32_t most_bars = 32;
constexpr std::int32_t whole_line = 4096;
constexpr std::int32_t longest_axis = 200'000;  // Twice this, times a whole line, fits in 32 bits.
constexpr std::int32_t widest_for_subset_sums = 127;

// One number for each dual feasible function.
using Measures = std::array<std::int32_t, dual_feasible_functions>;

// A piece, one way round. Its span lies on the axis.
struct Stance {
  std::int32_t breadth = 0;
  std::int32_t span = 0;
  Measures shares{};  // Of a line.
};

struct Bar {
  std::vector<Stance> stances{};
  Measures least_area{};
  std::int32_t hazard = 0;
  bool follows_twin = false;
};

// A bar that has a start, and a hazard that some gap concerns.
struct Hazardous {
  std::int32_t start = 0;
  std::int32_t end = 0;
  std::int32_t breadth = 0;
  std::int32_t hazard = 0;
};

// A line across the axis, with all that was chosen up to it.
struct Line {
  struct Crossing {
    std::int32_t end = 0;
    const Stance* stance = nullptr;
  };

  std::int32_t at = 0;
  std::int32_t free = 0;
  std::uint32_t waiting = 0;  // One bit for each bar without a start.
  std::int32_t count = 0;
  Measures needed{};  // The areas of all bars, and of the waste so far.
  std::array<Crossing, most_bars> crossings{};
};

class AxisSearch {
 public:
  AxisSearch(const Lot& lot, bool lengthwise, Work& work)
      : lot_(lot),
        work_(work),
        breadth_(lengthwise ? lot.grid().width() : lot.grid().length()),
        span_(lengthwise ? lot.grid().length() : lot.grid().width()) {
    std::vector<Piece> pieces(lot.pieces().begin(), lot.pieces().end());
    for (Piece& piece : pieces) {
      const auto is_rival = [&](const Piece& other) {
        return lot.grid().gap(piece.hazard, other.hazard) > 0;
      };
      if (std::none_of(lot.pieces().begin(), lot.pieces().end(), is_rival)) piece.hazard = 0;
    }
    const auto rank = [](const Piece& one) {
      return std::tuple(area_of(one), one.width, one.hazard, one.turnable);
    };
    std::stable_sort(pieces.begin(), pieces.end(),
                     [&](const Piece& a, const Piece& b) { return rank(a) > rank(b); });
    for (std::int32_t index = 0; index < count_of(pieces); ++index) {
      bars_.push_back(bar_of(pieces[index], lengthwise));
      bars_.back().follows_twin = index > 0 && rank(pieces[index]) == rank(pieces[index - 1]);
    }
  }

  // `packed` says only that the starts exist.
  Verdict search(Patience& patience) {
    patience_ = &patience;
    Line first{.free = breadth_, .waiting = ~std::uint32_t{0} >> (most_bars - count_of(bars_))};
    for (const Bar& bar : bars_) {
      if (!add_need(first, [&](std::int32_t function) { return bar.least_area[function]; }))
        return Verdict::impossible;
    }
    return start_more(first, first, 0);
  }

 private:
  [[nodiscard]] Bar bar_of(const Piece& piece, bool lengthwise) const {
    Bar bar{.hazard = piece.hazard};
    bar.least_area.fill(INT32_MAX);
    for (const bool turned : {false, true}) {
      if (!lot_.grid().can_stand(piece, turned)) continue;
      Stance stance{across(piece, turned == lengthwise), along(piece, turned == lengthwise)};
      const auto shares = rescaled_size(stance.breadth, breadth_);
      for (std::int32_t function = 0; function < dual_feasible_functions; ++function) {
        stance.shares[function] = static_cast<std::int32_t>(shares[function] * whole_line);
        bar.least_area[function] = std::min(bar.least_area[function], stance.shares[function] * stance.span);
      }
      bar.stances.push_back(stance);
    }
    return bar;
  }

  // False if the floor is then too small by some measure.
  template <typename Need>
  bool add_need(Line& line, Need need) const {
    std::int32_t greatest = 0;
    for (std::int32_t function = 0; function < dual_feasible_functions; ++function) {
      line.needed[function] += need(function);
      greatest = std::max(greatest, line.needed[function]);
    }
    return greatest <= whole_line * span_;
  }

  [[nodiscard]] std::int32_t breadth_at(std::int32_t at, std::int32_t hazard) const {
    std::int32_t sum = 0;
    for (const Hazardous& one : hazardous_)
      sum += one.hazard == hazard && one.start <= at && at < one.end ? one.breadth : 0;
    return sum;
  }

  // Take one hazard on a line, and its rival on any line that is too near. Seen along the axis, all these
  // pieces stand side by side, with a gap somewhere among them.
  [[nodiscard]] bool keeps_gaps(std::int32_t at, std::int32_t hazard, std::int32_t breadth) const {
    if (hazard == 0 || hazardous_.empty()) return true;
    const std::int32_t own = breadth + breadth_at(at, hazard);
    work_.charge(3 * std::int64_t{count_of(hazardous_)});
    return std::all_of(hazardous_.begin(), hazardous_.end(), [&](const Hazardous& rival) {
      const std::int32_t gap = lot_.grid().gap(hazard, rival.hazard);
      if (gap == 0 || rival.start > at || rival.end <= at - gap) return true;
      if (rival.hazard == hazard) return rival.end <= at || own + gap <= breadth_;
      return own + gap + breadth_at(std::min(at, rival.end - 1), rival.hazard) <= breadth_;
    });
  }

  // A bar that has room one step earlier would have started there, unless that makes its hazard broader than
  // it is here. The first keeps to the near half, as any layout can be mirrored.
  [[nodiscard]] bool may_start(const Line& line, const Line& before, std::int32_t index,
                               const Stance& stance) const {
    const Bar& bar = bars_[index];
    const std::int32_t lead = index == 0 && bar.stances.size() == 1 ? 2 * line.at : line.at;
    if (lead + stance.span > span_ || stance.breadth > line.free ||
        !keeps_gaps(line.at, bar.hazard, stance.breadth))
      return false;
    const auto ends_here = [&](const Hazardous& one) {
      return one.hazard == bar.hazard && one.end == line.at;
    };
    return line.at == 0 || stance.breadth > before.free ||
           std::any_of(hazardous_.begin(), hazardous_.end(), ends_here) ||
           !keeps_gaps(line.at - 1, bar.hazard, stance.breadth);
  }

  // Where the next gap ends that a waiting bar must keep; the end of the axis if there is none.
  [[nodiscard]] std::int32_t end_of_next_gap(const Line& line) const {
    std::int32_t next = span_;
    for (std::int32_t index = 0; !hazardous_.empty() && index < count_of(bars_); ++index) {
      if (!is_waiting(line, index) || bars_[index].hazard == 0) continue;
      for (const Hazardous& one : hazardous_) {
        const std::int32_t end = one.end + lot_.grid().gap(one.hazard, bars_[index].hazard);
        if (end > line.at) next = std::min(next, end);
      }
    }
    return next;
  }

  // Tries each further set of the bars from `first` on that may start on this line.
  Verdict start_more(const Line& line, const Line& before, std::int32_t first) {
    if (line.waiting == 0) return Verdict::packed;
    work_.charge(70);
    if (patience_->has_run_out()) return Verdict::not_found;
    for (std::int32_t index = first; index < count_of(bars_); ++index) {
      const Bar& bar = bars_[index];
      if (!is_waiting(line, index) || (bar.follows_twin && is_waiting(line, index - 1))) continue;
      for (const Stance& stance : bar.stances) {
        if (!may_start(line, before, index, stance)) continue;
        Line fuller = line;
        fuller.free -= stance.breadth;
        fuller.waiting &= ~(1U << index);
        fuller.crossings[fuller.count++] = {line.at + stance.span, &stance};
        const auto beyond_least = [&](std::int32_t function) {
          return stance.shares[function] * stance.span - bar.least_area[function];
        };
        if (bar.stances.size() > 1 && !add_need(fuller, beyond_least)) continue;
        if (bar.hazard != 0)
          hazardous_.push_back({line.at, line.at + stance.span, stance.breadth, bar.hazard});
        const Verdict verdict = start_more(fuller, before, index + 1);
        if (bar.hazard != 0) hazardous_.pop_back();
        if (verdict != Verdict::impossible) return verdict;
      }
    }
    return go_past(line);
  }

  // To where the first of its bars or gaps ends.
  Verdict go_past(const Line& line) {
    const auto crossings = std::span(line.crossings).first(line.count);
    Line next{.at = end_of_next_gap(line), .free = line.free, .waiting = line.waiting, .needed = line.needed};
    Measures unused{};
    unused.fill(whole_line);
    for (const Line::Crossing& one : crossings) {
      next.at = std::min(next.at, one.end);
      for (std::int32_t function = 0; function < dual_feasible_functions; ++function)
        unused[function] -= one.stance->shares[function];
    }
    if (!add_need(next, [&](std::int32_t function) { return unused[function] * (next.at - line.at); }))
      return Verdict::impossible;
    for (const Line::Crossing& one : crossings) {
      if (one.end == next.at) {
        next.free += one.stance->breadth;
      } else {
        next.crossings[next.count++] = one;
      }
    }
    std::sort(next.crossings.begin(), next.crossings.begin() + next.count,
              [](const Line::Crossing& a, const Line::Crossing& b) { return a.end < b.end; });
    return rest_may_fit(next) ? start_more(next, line, 0) : Verdict::impossible;
  }

  // Each waiting bar needs a start, and a line can be filled only by a sum of their breadths. The crossings
  // must be in the order of their ends.
  bool rest_may_fit(const Line& line) {
    work_.charge(100);
    std::bitset<widest_for_subset_sums + 1> sums(1);
    std::int64_t area = 0;
    for (std::int32_t index = 0; index < count_of(bars_); ++index) {
      if (!is_waiting(line, index)) continue;
      const auto without = sums;
      bool has_start = false;
      for (const Stance& stance : bars_[index].stances) {
        const std::int32_t start = earliest_start(line, stance.breadth);
        const std::int32_t lead = index == 0 && bars_[0].stances.size() == 1 ? 2 * start : start;
        if (lead + stance.span > span_) continue;
        has_start = true;
        sums |= without << stance.breadth;
      }
      if (!has_start) return false;
      area += std::int64_t{bars_[index].stances[0].breadth} * bars_[index].stances[0].span;
    }
    if (breadth_ > widest_for_subset_sums) return true;
    for (std::int32_t passed = 0, at = line.at, free = line.free; passed <= line.count; ++passed) {
      const std::int32_t end = passed < line.count ? line.crossings[passed].end : span_;
      std::int32_t filled = free;
      while (!sums[filled]) --filled;
      area -= std::int64_t{filled} * (end - at);
      at = end;
      if (passed < line.count) free += line.crossings[passed].stance->breadth;
    }
    return area <= 0;
  }

  static std::int32_t earliest_start(const Line& line, std::int32_t breadth) {
    std::int32_t start = line.at;
    for (std::int32_t passed = 0, free = line.free; free < breadth; ++passed) {
      start = line.crossings[passed].end;
      free += line.crossings[passed].stance->breadth;
    }
    return start;
  }

  static bool is_waiting(const Line& line, std::int32_t index) { return (line.waiting >> index & 1U) != 0; }

  const Lot& lot_;
  Work& work_;
  std::int32_t breadth_;
  std::int32_t span_;
  std::vector<Bar> bars_;  // The largest first.
  std::vector<Hazardous> hazardous_;
  Patience* patience_ = nullptr;
};

}  // namespace

bool is_refuted_on_one_axis(const Lot& lot, std::int64_t ticks, Work& work,
                            const KeepSearching& keep_searching) {
  if (lot.size() == 0 || lot.size() > most_bars ||
      std::max(lot.grid().width(), lot.grid().length()) > longest_axis)
    return false;
  // Either axis may be far quicker than the other, so each has a short turn first.
  std::array open{true, true};
  for (const std::int64_t turn : {ticks / 16, ticks / 16 * 7}) {
    for (const std::size_t axis : {0U, 1U}) {
      if (!open[axis]) continue;
      Patience patience(work, open[1 - axis] ? turn : 2 * turn, keep_searching);
      const Verdict verdict = AxisSearch(lot, axis == 0, work).search(patience);
      if (verdict == Verdict::impossible) return true;
      open[axis] = verdict == Verdict::not_found;
    }
  }
  return false;
}

}  // namespace hazroute
