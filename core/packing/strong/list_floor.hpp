// A floor for any number of pieces of any size. It does what LaneFloor does, by plain lists.
#pragma once

#include <vector>

#include "packing/strong/contact.hpp"

namespace hazroute {

class ListFloor {
 public:
  void reset(const Lot& lot) { lot_ = &lot; }
  void clear() { standing_.clear(); }
  void put(std::int32_t piece, Spot spot);
  // Returns the ticks that it took.
  std::int64_t find(std::int32_t piece, bool turned, Contact& best);

 private:
  struct Standing {
    std::int32_t piece = 0;
    Spot spot{};
  };
  // An open rectangle that the new piece's corner must keep out of.
  struct Obstacle {
    std::int32_t left = 0;
    std::int32_t right = 0;
    std::int32_t front = 0;
    std::int32_t back = 0;
    bool solid = true;  // False for the ground that only the unloading order forbids.
  };
  struct Shape {
    std::int32_t width = 0;
    std::int32_t length = 0;
    bool turned = false;
    bool leans_on_door = true;
  };

  void list_obstacles(std::int32_t piece, const Shape& shape);
  void search_column(std::int32_t x, const Shape& shape, Contact& best);
  void judge(Spot spot, const Shape& shape, Contact& best);

  const Lot* lot_ = nullptr;
  std::vector<Standing> standing_;   // By y.
  std::vector<Obstacle> obstacles_;  // By `front`.
  std::vector<Obstacle> near_;       // Those that the current column crosses or touches.
  std::vector<std::int32_t> columns_;
  std::int64_t ticks_ = 0;
};

}  // namespace hazroute
