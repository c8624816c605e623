// A small chart on the window's draw list: axes with round ticks, and marks in the data's own units.
#pragma once

#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "views/ui.hpp"

namespace hazroute::web {

struct Range {
  double low = std::numeric_limits<double>::infinity();
  double high = -std::numeric_limits<double>::infinity();

  void include(double value);
  [[nodiscard]] bool empty() const { return low > high; }
  // Grown by this share of its length at each end, and never of length 0.
  [[nodiscard]] Range padded(double share) const;
};

struct Axis {
  Range range{};
  std::string title{};  // With its unit: "distance (km)".
  bool whole = false;   // Ticks at whole numbers only.
  bool ticks = true;
  double least_tick = -std::numeric_limits<double>::infinity();
};

struct Datum {
  double x = 0;
  double y = 0;
};

enum class Mark : std::uint8_t { line, dashed, dot, ring, cross };

struct Stroke {
  ImU32 colour = 0;
  float width = 0;  // 0: the theme's line.
  bool dashed = false;
  bool steps = false;  // Each value holds until the next.
};

class Plot {
 public:
  // Draws the grid, the ticks and the titles within `area`.
  Plot(const Ui& ui, Area area, const Axis& x, const Axis& y);

  // Where the data goes.
  [[nodiscard]] Area ground() const { return ground_; }
  [[nodiscard]] ImVec2 pixel(Datum datum) const;
  [[nodiscard]] Datum datum(ImVec2 pixel) const;
  // Makes the ground a control of this name, and gives the pointer's place while it is over it.
  [[nodiscard]] std::optional<Datum> pointer(std::string_view label) const;

  // Points go by rising x. All are cut off at the ground's edge.
  void line(std::span<const Datum> points, const Stroke& stroke) const;
  void band(std::span<const Datum> lower, std::span<const Datum> upper, ImU32 colour) const;
  // `size` is a radius; 0 for the theme's.
  void mark(Datum datum, Mark mark, ImU32 colour, float size = 0) const;
  void shade(Range across, ImU32 colour) const;
  void rule_at(double x, ImU32 colour) const;

 private:
  void draw_y_ticks(const Axis& y) const;
  void draw_x_ticks(const Axis& x, Area row) const;

  const Theme& theme_;
  Area ground_;
  Range x_;
  Range y_;
};

void draw_mark(const Theme& theme, ImVec2 at, Mark mark, ImU32 colour, float size = 0);

struct LegendEntry {
  std::string label{};
  Mark mark = Mark::line;
  ImU32 colour = 0;
};

// In one row from the left of `area`. Entries that do not fit are left out.
void draw_legend(const Theme& theme, Area area, std::span<const LegendEntry> entries);
float legend_width(const Theme& theme, std::span<const LegendEntry> entries);

}  // namespace hazroute::web
