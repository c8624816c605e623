// The strong packer's search: place the pieces in some order, each where it touches most, and change the
// order until none is left out.
#pragma once

#include <variant>
#include <vector>

#include "model/random.hpp"
#include "model/work.hpp"
#include "packing/strong/lane_floor.hpp"
#include "packing/strong/list_floor.hpp"

namespace hazroute {

class OrderSearch {
 public:
  // `random` and `work` must outlive it.
  OrderSearch(const Grid& grid, Random& random, Work& work) : lot_(grid), random_(&random), work_(&work) {}

  // Every piece must be able to stand on the empty floor. A lot that was searched before should not be
  // `fresh`: the first order is then a noisy one too.
  void begin(const Lot& lot, bool fresh);
  // Goes on for about this many ticks, and for one order at least. True when every piece stands.
  bool search(std::int64_t ticks);

  // After success. With an unloading order they may be the mirror image: see `face_the_door`.
  [[nodiscard]] Spots spots() const;
  // The least share of the floor's area that an order has left out since `begin`.
  [[nodiscard]] float least_left_out() const { return least_left_out_; }

 private:
  enum class Turn : std::uint8_t { either, straight, turned };
  struct Step {
    std::int32_t piece = 0;
    Turn turn = Turn::either;
    bool stands = false;
    Spot spot{};
    float sort_key = 0;
  };
  struct Order {
    std::vector<Step> steps;
    double loss = 0;  // Grows with the pieces left out, and faster than their area.
    std::int32_t first_miss = 0;
  };

  template <typename Floor>
  bool search_on(Floor& floor, std::int64_t until);
  template <typename Floor>
  bool fill(Floor& floor, Order& order, std::int32_t from, double worst_loss);
  void sort_anew();
  // Returns the first step that differs.
  std::int32_t change(Order& order);
  std::int32_t partner_of(const Order& order, std::int32_t step);
  void note_left_out();

  Lot lot_;
  Random* random_;
  Work* work_;
  std::variant<LaneFloor<std::int8_t, 16>, LaneFloor<std::int8_t, 32>, LaneFloor<std::int16_t, 16>,
               LaneFloor<std::int16_t, 32>, ListFloor>
      floor_;
  std::vector<double> losses_;  // Of leaving out each piece.
  Order current_;
  Order trial_;
  std::int64_t patience_ = 0;  // Changes without gain that are left before the next restart.
  bool fresh_ = true;
  bool any_turnable_ = false;
  float least_left_out_ = 1;
};

}  // namespace hazroute
