// The way for loads of many pieces: from the front wall to the door, each piece against the edge of those
// before it. So an unloading order holds by itself, and a piece costs the same however many stand already.
#pragma once

#include <vector>

#include "model/random.hpp"
#include "model/work.hpp"
#include "packing/strong/lot.hpp"

namespace hazroute {

class SkylinePacker {
 public:
  // Both must outlive it.
  SkylinePacker(Random& random, Work& work) : random_(&random), work_(&work) {}

  // A beam search: loads a few pieces at a time in `tries` ways, and goes on from the best third of them.
  // With one try it draws no random number. Every piece must be able to stand on the empty floor.
  bool pack(const Lot& lot, std::int32_t tries, Spots& spots);
  // After a failure: the share of the floor's area that found no place.
  [[nodiscard]] float left_out() const { return left_out_; }

 private:
  // A stretch across the floor, up to the next one, that is taken as far as `y`.
  struct Stretch {
    std::int32_t x = 0;
    std::int32_t y = 0;
  };
  // A hazardous piece whose zone may reach past the skyline.
  struct Source {
    std::int32_t left = 0;
    std::int32_t right = 0;
    std::int32_t back = 0;
    std::int32_t hazard = 0;
  };
  struct Front {
    std::vector<Stretch> skyline{};  // The last one stands for the wall.
    std::vector<Source> sources{};
    double lost = 0;
    std::int32_t last_move = -1;
  };
  // Fronts with the same beginning share its moves.
  struct Move {
    std::int32_t piece = 0;
    Spot spot{};
    std::int32_t previous = -1;
  };
  // A piece, turned or not, and what its places cost.
  struct Stance {
    std::int32_t width = 0;
    std::int32_t length = 0;
    bool turned = false;
    double loss_anywhere = 0;
    double loss_per_y = 0;
    double loss_per_step = 0;
  };
  struct Choice {
    Spot spot{};
    double loss = 0;
  };

  void sort_pieces(bool at_random);
  [[nodiscard]] std::int32_t end_of_batch(std::int32_t first) const;
  bool load_batch(std::span<const std::int32_t> batch, std::int32_t tries);
  bool keep_trial(std::int32_t width);
  bool place(Front& front, std::int32_t piece, double haste);
  void try_places(const Front& front, const Stance& stance, Choice& best) const;
  void judge(const Front& front, const Stance& stance, std::int32_t x, Choice& best) const;
  void put(Front& front, const Piece& piece, Spot spot);
  [[nodiscard]] double ground_lost(const Front& front) const;

  Random* random_;
  Work* work_;
  const Lot* lot_ = nullptr;
  float left_out_ = 1;
  std::vector<std::int32_t> order_;
  double mean_side_ = 0;
  std::vector<Front> beam_;  // The best first.
  std::vector<Move> moves_;
  // Spare memory.
  Front trial_;
  std::vector<Front> next_beam_;
  std::vector<Stretch> next_skyline_;
  std::vector<Source> zones_;  // Those that the piece being placed must keep off, grown by their gaps.
  std::vector<std::int32_t> batch_;
};

}  // namespace hazroute
