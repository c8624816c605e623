// A floor for up to 32 pieces, one to a vector lane, that finds the position of most contact.
//
// A standing piece forbids the new piece's corner an open rectangle: its own, grown by the new piece's size
// and by their gap. The edges of these rectangles are the only coordinates worth trying. Each coordinate gets
// a bit mask of the pieces that it lies within, and a position is free when its two masks share no bit. No
// step depends on the floor's unit.
#pragma once

#include <array>
#include <bit>
#include <limits>
#include <type_traits>

#include "packing/strong/contact.hpp"
#include "packing/strong/lanes.hpp"

namespace hazroute {

template <typename Lane, std::int32_t capacity>
class LaneFloor {
 public:
  static bool holds(const Lot& lot) {
    const std::int64_t side = std::max(lot.grid().width(), lot.grid().length());
    return lot.size() <= capacity && side + 2 * std::int64_t{lot.widest_gap()} < far;
  }

  void reset(const Lot& lot) {
    lot_ = &lot;
    for (std::int32_t piece = 0; piece < lot.size(); ++piece) {
      Relations& relations = relations_[piece];
      relations = {};
      relations.self[piece / width][piece % width] = -1;
      if (lot.widest_gap() == 0 && lot.top_tier() == 0) continue;
      for (std::int32_t other = 0; other < lot.size(); ++other) {
        relations.gap[other / width][other % width] = static_cast<Lane>(lot.gap(piece, other));
        relations.behind[other / width][other % width] = lot[piece].tier > lot[other].tier ? -1 : 0;
        relations.before[other / width][other % width] = lot[piece].tier < lot[other].tier ? -1 : 0;
      }
    }
  }

  void clear() {
    for (std::int32_t v = 0; v < vectors; ++v) {
      absent_[v] = all(-1);
      x_.start[v] = x_.end[v] = y_.start[v] = y_.end[v] = all(0);
    }
  }

  void put(std::int32_t piece, Spot spot) {
    for (std::int32_t v = 0; v < vectors; ++v) {
      const Vector self = relations_[piece].self[v];
      absent_[v] &= ~self;
      x_.start[v] |= self & all(spot.x);
      y_.start[v] |= self & all(spot.y);
      x_.end[v] |= self & all(spot.x + across((*lot_)[piece], spot.turned));
      y_.end[v] |= self & all(spot.y + along((*lot_)[piece], spot.turned));
    }
  }

  // Returns the ticks that it took.
  std::int32_t find(std::int32_t piece, bool turned, Contact& best) const {
    const Relations& relations = relations_[piece];
    const Grid& grid = lot_->grid();
    const Axis x = axis(x_, relations.gap, across((*lot_)[piece], turned), grid.width());
    const Axis y = axis(y_, relations.gap, along((*lot_)[piece], turned), grid.length());
    const bool ordered = lot_->top_tier() > 0;
    Extents barred = y.forbidden;
    if (ordered) {
      for (std::int32_t v = 0; v < vectors; ++v) {
        barred.start[v] |= relations.behind[v];
        barred.end[v] = lanes::greatest(barred.end[v], (relations.before[v] & all(far)) | absent_[v]);
      }
    }
    // With an unloading order only the last tier may lean on the door, or on what is nearer to it.
    const bool both_ends = !ordered || (*lot_)[piece].tier == lot_->top_tier();
    Lines rows;
    Lines columns;
    collect(barred, y.last, both_ends, rows);
    collect(x.forbidden, x.last, true, columns);
    Hits hits;
    const std::int32_t count = cross(columns, rows, hits);
    // No branch in these loops depends on the load: the processor would guess half of them wrong.
    std::int64_t top = -1;
    std::int32_t judged = 0;
    for (std::int32_t next = 0; next < count; ++judged) {
      Hit& hit = hits[next];
      const std::int32_t row =
          hit.first_row + std::countr_zero(hit.rows) / static_cast<std::int32_t>(sizeof(Mask));
      const Spot spot{hit.x, rows.at[row], turned};
      top = std::max(top, contact(x, y, spot, both_ends) << 30 | (0x7fff - spot.y) << 15 | (0x7fff - spot.x));
      hit.rows &= hit.rows - 1;
      next += hit.rows == 0 ? 1 : 0;
    }
    const auto coordinate = [top](std::int32_t shift) {
      return static_cast<std::int32_t>(~top >> shift & 0x7fff);
    };
    if (top >= 0) keep_better(best, top >> 30, {coordinate(0), coordinate(15), turned});
    return 30 + (2 + 2 * vectors) * (rows.count + columns.count) + (5 + 3 * vectors) * judged;
  }

 private:
  using Vector = lanes::Vector<Lane>;
  using Mask = std::conditional_t<capacity == 16, std::int16_t, std::int32_t>;
  static constexpr std::int32_t far = std::numeric_limits<Lane>::max();
  static constexpr std::int32_t width = 16 / sizeof(Lane);
  static constexpr std::int32_t vectors = capacity / width;
  static constexpr std::int32_t masks_per_vector = 16 / sizeof(Mask);
  using Row = std::array<Vector, vectors>;

  struct Extents {
    Row start;
    Row end;
  };
  // Of one piece to the piece in each lane. `behind`: it must be nearer the door; `before`: farther from it.
  struct Relations {
    Row self;
    Row gap;
    Row behind;
    Row before;
  };
  struct Axis {
    Extents forbidden;  // Open intervals; (−1, −1) for a piece that does not stand.
    Row most_shared;    // The longest stretch that the new piece can share with each zone.
    std::int32_t size;
    std::int32_t last;  // The greatest coordinate within the floor.
  };
  // The coordinates worth trying on one axis, the walls first.
  struct Lines {
    std::array<Mask, 2 * capacity + 2 + masks_per_vector> within;
    std::array<Mask, 2 * capacity + 2 + masks_per_vector> touched;
    std::array<std::int32_t, 2 * capacity + 2> at;
    std::int32_t count;
    std::int32_t walls;
  };

  // The rows from `first_row` on that meet a column in a position worth judging. One bit in sizeof(Mask)
  // stands for a row.
  struct Hit {
    std::int32_t x;
    std::int32_t first_row;
    std::uint32_t rows;
  };
  using Hits = std::array<Hit, (2 * capacity + 2) * (2 * capacity / masks_per_vector + 1) + 1>;

  static Vector all(std::int32_t value) { return Vector{} + static_cast<Lane>(value); }

  template <typename Test>
  static std::uint32_t where(Test test) {
    std::uint32_t bits = 0;
    for (std::int32_t half = 0; half < capacity / 16; ++half) {
      if constexpr (sizeof(Lane) == 1) {
        bits |= lanes::bits_of(test(half)) << (16 * half);
      } else {
        bits |= lanes::bits_of(test(2 * half), test(2 * half + 1)) << (16 * half);
      }
    }
    return bits;
  }

  [[nodiscard]] Axis axis(const Extents& standing, const Row& gap, std::int32_t size,
                          std::int32_t side) const {
    Axis result;
    for (std::int32_t v = 0; v < vectors; ++v) {
      const Vector start = standing.start[v] - gap[v];
      const Vector end = standing.end[v] + gap[v];
      result.forbidden.start[v] = (start - all(size)) | absent_[v];
      result.forbidden.end[v] = end | absent_[v];
      result.most_shared[v] = lanes::least(end - start, all(size));
    }
    result.size = size;
    result.last = side - size;
    return result;
  }

  static void collect(const Extents& forbidden, std::int32_t last, bool both_ends, Lines& lines) {
    const auto inside = [last](const Row& row) {
      return where([&](std::int32_t v) { return (row[v] > all(0)) & (row[v] < all(last + 1)); });
    };
    const auto both = [](std::uint32_t starts, std::uint32_t ends) {
      return starts | std::uint64_t{ends} << capacity;
    };
    std::int32_t count = 0;
    // Writes the next line, and returns the edges that lie on it.
    const auto write = [&](std::int32_t at) {
      const Vector here = all(at);
      const std::uint32_t at_start = where([&](std::int32_t v) { return forbidden.start[v] == here; });
      const std::uint32_t at_end = where([&](std::int32_t v) { return forbidden.end[v] == here; });
      lines.at[count] = at;
      lines.touched[count] = static_cast<Mask>(at_start | at_end);
      lines.within[count] = static_cast<Mask>(
          where([&](std::int32_t v) { return (forbidden.start[v] < here) & (forbidden.end[v] > here); }));
      return both(at_start, at_end);
    };
    std::uint64_t left = both(both_ends ? inside(forbidden.start) : 0, inside(forbidden.end));
    write(0);
    ++count;
    if (both_ends) {
      left &= ~write(last);
      ++count;
    }
    lines.walls = count;
    const auto edges = lanes::same_bits<std::array<Lane, 2 * capacity>>(forbidden);
    for (std::uint64_t seen = 0; left != 0; left &= left - 1) {
      const std::int32_t edge = std::countr_zero(left);
      const std::uint64_t here = write(edges[edge]);
      count += static_cast<std::int32_t>(~seen >> edge & 1U);
      seen |= here;
    }
    lines.count = count;
    std::memset(&lines.within[count], 0, sizeof(Vector));
    std::memset(&lines.touched[count], 0, sizeof(Vector));
  }

  // Lists the free positions that are held along both axes, and returns how many hits that takes.
  static std::int32_t cross(const Lines& columns, const Lines& rows, Hits& hits) {
    const auto bits = [](auto truth) { return lanes::bits_of(lanes::same_bits<lanes::Bytes>(truth)); };
    std::int32_t count = 0;
    for (std::int32_t first = 0; first < rows.count; first += masks_per_vector) {
      const auto within = lanes::load(&rows.within[first]);
      const auto touched = lanes::load(&rows.touched[first]);
      const std::uint32_t at_wall = first == 0 ? (1U << (rows.walls * sizeof(Mask))) - 1 : 0;
      const auto meet = [&](std::int32_t column, auto free_and_held_in_x) {
        const std::uint32_t held_in_y = ~bits((touched & columns.within[column]) == 0) | at_wall;
        const std::uint32_t found =
            bits(free_and_held_in_x) & held_in_y & (sizeof(Mask) == 2 ? 0x5555U : 0x1111U);
        hits[count] = {columns.at[column], first, found};
        count += found != 0 ? 1 : 0;
      };
      for (const std::int32_t wall : {0, 1}) meet(wall, (within & columns.within[wall]) == 0);
      for (std::int32_t column = 2; column < columns.count; ++column) {
        meet(column, ((within & columns.within[column]) == 0) & ~((within & columns.touched[column]) == 0));
      }
    }
    return count;
  }

  [[nodiscard]] std::int64_t contact(const Axis& x, const Axis& y, Spot spot, bool door_counts) const {
    lanes::Total<Lane> sides;
    lanes::Total<Lane> ends;
    for (std::int32_t v = 0; v < vectors; ++v) {
      // How deep the position lies within each forbidden interval; 0 on its edge.
      const auto depth = [v](const Axis& on, std::int32_t at) {
        const Vector from_edges =
            lanes::least(all(at) - on.forbidden.start[v], on.forbidden.end[v] - all(at));
        return lanes::least(from_edges, on.most_shared[v]);
      };
      const Vector in_x = depth(x, spot.x);
      const Vector in_y = depth(y, spot.y);
      sides.add(lanes::greatest(in_y, all(0)) & (in_x == 0));
      ends.add(lanes::greatest(in_x, all(0)) & (in_y == 0));
    }
    const std::int32_t side_walls = (spot.x == 0 ? 1 : 0) + (spot.x == x.last ? 1 : 0);
    const std::int32_t end_walls = (spot.y == 0 ? 1 : 0) + (spot.y == y.last && door_counts ? 1 : 0);
    return contact_score(lot_->grid(), sides.value() + side_walls * y.size,
                         ends.value() + end_walls * x.size);
  }

  const Lot* lot_ = nullptr;
  Extents x_{};
  Extents y_{};
  Row absent_{};
  std::array<Relations, capacity> relations_{};
};

}  // namespace hazroute
