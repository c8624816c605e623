// The available rectangles and dynamic shelves of one floor (the paper's Algorithms 2 and 3).
#pragma once

#include <vector>

#include "model/box.hpp"

namespace hazroute {

class Shelves {
 public:
  Shelves(Length width, Length length) : width_(width), length_(length) {}

  // Back to the empty floor, on which no shelf is open yet.
  void clear();

  // By increasing y, then x.
  [[nodiscard]] const std::vector<Box>& available() const { return available_; }
  // How many of them start below the temporary line; only those may take an item.
  [[nodiscard]] std::int32_t usable() const;
  // The end of the open shelf's highest item.
  [[nodiscard]] Length temporary_line() const { return line_; }
  [[nodiscard]] const std::vector<Length>& fixed_lines() const { return fixed_lines_; }

  // Fixes the temporary line and clips every rectangle to it. The new shelf is then the last rectangle.
  void open_shelf();
  // Stands an item within that rectangle, which gives way to Top and Right.
  void use(std::int32_t rectangle, const Box& item);

 private:
  void add(const Box& rectangle);

  Length width_;
  Length length_;
  Length line_{};
  std::vector<Box> available_;
  std::vector<Length> fixed_lines_;
};

}  // namespace hazroute
