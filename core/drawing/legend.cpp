#include "drawing/legend.hpp"

#include <algorithm>
#include <set>

#include "drawing/marks.hpp"
#include "drawing/placard.hpp"
#include "drawing/text_fit.hpp"
#include "drawing/words.hpp"

namespace hazroute::drawing {
namespace {

constexpr float key_line = 16;
constexpr float key_width = 116;
constexpr float least_cell = 20;
constexpr float most_cell = 32;
constexpr float most_name = 150;

// Some item of the instance, or of this route, has these.
std::set<ClassIndex> classes_carried(const Instance& instance, const Route* route) {
  std::set<ClassIndex> classes;
  const auto note = [&](const Customer& customer) {
    for (const Item& item : customer.items) classes.insert(item.classes.begin(), item.classes.end());
  };
  if (route == nullptr) std::for_each(instance.customers.begin(), instance.customers.end(), note);
  for (std::int32_t stop = 0; route != nullptr && stop < count_of(route->customers); ++stop) {
    if (is_known(instance, route->customers[stop])) note(instance.customers[route->customers[stop]]);
  }
  return classes;
}

// Those that conflict on board, pair by pair; the rest on board; then the others that any item has. None if
// the matrix would be empty.
std::vector<ClassIndex> classes_by_use(const Instance& instance, const std::set<ClassIndex>& on_board) {
  std::vector<ClassIndex> classes;
  std::set<ClassIndex> listed;
  const auto list = [&](ClassIndex own) {
    if (listed.insert(own).second) classes.push_back(own);
  };
  const std::set<ClassIndex> carried = classes_carried(instance, nullptr);
  bool any_conflict = false;
  for (const Conflict& conflict : conflicts_of(instance)) {
    any_conflict = any_conflict || (carried.contains(conflict.first) && carried.contains(conflict.second));
    if (!on_board.contains(conflict.first) || !on_board.contains(conflict.second)) continue;
    list(conflict.first);
    list(conflict.second);
  }
  for (const ClassIndex own : on_board) list(own);
  for (const ClassIndex own : carried) list(own);
  return any_conflict ? classes : std::vector<ClassIndex>();
}

// Without the sign that its diamond already shows.
std::string name_beside_sign(const Instance& instance, ClassIndex hazard_class) {
  const std::string& name = instance.classes[hazard_class];
  const std::string sign = class_sign(instance, hazard_class);
  if (name == sign) return "";
  return name.starts_with(sign + " ") ? name.substr(sign.size() + 1) : name;
}

Rect cell_rect(const LegendFrame& frame, std::int32_t row, std::int32_t column) {
  const Vec corner = frame.origin + Vec{static_cast<float>(column), static_cast<float>(row)} * frame.cell;
  return {corner, corner + Vec{frame.cell, frame.cell}};
}

void add_cell(Shapes& shapes, Rect rect, Separation rule, const Palette& palette) {
  if (rule.total) {
    shapes.push_back(Rectangle{rect, palette.conflict, {}, 2});
    add_cross(shapes, centre(rect), width(rect) / 4.5F, {palette.paper, 1.8F});
  } else if (is_conflict(rule)) {
    add_conflict_patch(shapes, rect, palette.conflict, 5);
  } else {
    shapes.push_back(Rectangle{rect, mixed(palette.paper, palette.faint, 0.3F), {}, 2});
  }
}

void add_key(Shapes& shapes, const Instance& instance, const LegendFrame& frame, const std::set<Length>& gaps,
             bool total, const Palette& palette) {
  const float left = std::min(frame.origin.x - frame.cell + 4, frame.area.max.x - key_width);
  Vec at{left, cell_rect(frame, count_of(frame.classes), 0).min.y + 12};
  const auto add_line = [&](std::optional<Separation> rule, const std::string& words) {
    if (rule) add_cell(shapes, around(at + Vec{6, 0}, {11, 11}), *rule, palette);
    const Vec start = at + Vec{rule ? 17.0F : 0, 0};
    shapes.push_back(
        Text{start, fitted(words, 12, frame.area.max.x - start.x + 8), palette.muted, 12, Align::left});
    at.y += key_line;
  };
  for (const ClassIndex hazard_class : frame.classes) {
    if (frame.names != LegendFrame::Names::below) break;
    const std::string& name = instance.classes[hazard_class];
    const std::string sign = class_sign(instance, hazard_class);
    add_line(std::nullopt, name.starts_with(sign) ? name : sign + " " + name);
  }
  if (!gaps.empty()) {
    add_line(Separation{false, *gaps.begin()},
             gaps.size() > 1 ? "keep apart" : length_words(instance, *gaps.begin()) + " apart");
  }
  if (total) add_line(Separation{.total = true}, "never together");
  if (gaps.empty() && !total) add_line(std::nullopt, "no conflict on board");
  if (frame.left_out > 0)
    add_line(std::nullopt,
             std::to_string(frame.left_out) + (frame.left_out == 1 ? " more class" : " more classes"));
}

}  // namespace

LegendFrame fit_legend(const Instance& instance, const Route* route, Rect room) {
  LegendFrame frame{.on_board = classes_carried(instance, route)};
  frame.classes = classes_by_use(instance, frame.on_board);
  const auto square_for = [&](float key_lines) {
    return std::min(width(room), height(room) - key_lines * key_line - 4);
  };
  const auto most_in = [](float square) {
    return std::max(0, static_cast<std::int32_t>(square / least_cell) - 1);
  };
  const float key_lines = count_of(frame.classes) > most_in(square_for(2)) ? 3 : 2;
  const std::int32_t count = std::min(count_of(frame.classes), most_in(square_for(key_lines)));
  frame.left_out = count_of(frame.classes) - count;
  frame.classes.resize(count);
  std::sort(frame.classes.begin(), frame.classes.end());
  frame.area = {{room.max.x, room.min.y}, room.max};
  if (count == 0) return frame;

  const auto cells = static_cast<float>(count + 1);
  frame.cell = std::floor(std::min(most_cell, square_for(key_lines) / cells));
  float names = 0;
  for (const ClassIndex hazard_class : frame.classes) {
    names = std::max(names, std::min(most_name, text_width(name_beside_sign(instance, hazard_class), 12)));
  }
  const float side = cells * frame.cell;
  Vec size{std::max(key_width, side), side + key_lines * key_line + 4};
  const float listed = key_line * static_cast<float>(count);
  if (names > 0 && size.y + listed <= height(room)) {
    frame.names = LegendFrame::Names::below;
    size = {std::min(width(room), std::max(size.x, names + 26)), size.y + listed};
  } else if (names > 0 && side + names + 4 <= width(room)) {
    frame.names = LegendFrame::Names::left;
    size.x = std::max(size.x, side + names + 4);
  }
  const float top = std::round(centre(room).y - size.y / 2);
  frame.area = {{room.max.x - size.x, top}, {room.max.x, top + size.y}};
  const float left = frame.names == LegendFrame::Names::left ? room.max.x - side : frame.area.min.x;
  frame.origin = {std::round(left + frame.cell), top + frame.cell};
  return frame;
}

Rect legend_diamond(const LegendFrame& frame, std::int32_t row) { return cell_rect(frame, row, -1); }

std::optional<ClassPair> legend_pair_at(const LegendFrame& frame, Vec pixel) {
  if (frame.classes.empty()) return std::nullopt;
  const auto row = static_cast<std::int32_t>(std::floor((pixel.y - frame.origin.y) / frame.cell));
  const auto column = static_cast<std::int32_t>(std::floor((pixel.x - frame.origin.x) / frame.cell));
  if (!contains(frame.area, pixel) || std::max(row, column) < 0 ||
      std::max(row, column) >= count_of(frame.classes)) {
    return std::nullopt;
  }
  return ClassPair{frame.classes[row < 0 ? column : row], frame.classes[column < 0 ? row : column]};
}

Shapes draw_legend(const Instance& instance, const ConflictTable& conflicts, const LegendFrame& frame,
                   std::optional<ClassPair> lit, const Palette& palette) {
  Shapes shapes;
  std::set<Length> gaps;
  bool total = false;
  const auto add_to_key = [&](Separation rule) {
    total = total || rule.total;
    if (!rule.total && is_conflict(rule)) gaps.insert(rule.gap);
  };
  // The key speaks for the whole load, even where there is no room for all its classes.
  for (const ClassIndex own : frame.on_board) {
    for (const ClassIndex other : frame.on_board) add_to_key(conflicts.between(own, other));
  }
  for (std::int32_t row = 0; row < count_of(frame.classes); ++row) {
    const ClassIndex own = frame.classes[row];
    const float radius = frame.cell / 2 - 0.5F;
    const Rect head = cell_rect(frame, row, -1);
    if (own == frame.chosen) {
      const Rect whole_row{head.min, cell_rect(frame, row, count_of(frame.classes) - 1).max};
      shapes.push_back(
          Rectangle{grown(whole_row, 1), faded(palette.accent, 0.12F), {palette.accent, 1.5F}, 4});
    }
    add_class_diamond(shapes, instance, own, centre(head), radius, palette);
    add_class_diamond(shapes, instance, own, centre(cell_rect(frame, -1, row)), radius, palette);
    if (frame.names == LegendFrame::Names::left) {
      shapes.push_back(Text{{head.min.x - 4, centre(head).y},
                            fitted(name_beside_sign(instance, own), 12, most_name),
                            palette.ink,
                            12,
                            Align::right});
    }
    for (std::int32_t column = 0; column < count_of(frame.classes); ++column) {
      const ClassIndex other = frame.classes[column];
      const Separation rule = conflicts.between(own, other);
      const Rect cell = grown(cell_rect(frame, row, column), -1.5F);
      add_cell(shapes, cell, rule, palette);
      if (lit == ClassPair{own, other})
        shapes.push_back(Rectangle{grown(cell, 0.5F), {}, {palette.accent, 2}, 2});
      add_to_key(rule);
    }
  }
  if (!frame.classes.empty()) add_key(shapes, instance, frame, gaps, total, palette);
  return shapes;
}

}  // namespace hazroute::drawing
