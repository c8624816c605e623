// The match on the board, and the visitor's games under way. Those are own work: every move is kept at once,
// so leaving the board, in whatever way, loses nothing.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "features/play/state/match.hpp"
#include "state/link_store.hpp"

namespace hazroute::web {

inline constexpr std::size_t most_games_under_way = 30;

class Games {
 public:
  explicit Games(WorkerPool& pool) : pool_(pool) {}

  // Each of these puts a match on the board.

  // With the moves that the visitor has made at it before.
  void play(const Challenge& challenge);
  // One of under_way(). Throws InputError if a later version has written it.
  void resume(const KeptLink& game);

  // Null before the first.
  [[nodiscard]] std::shared_ptr<Match> match() const {
    return boards_.empty() ? nullptr : boards_.back().match;
  }
  [[nodiscard]] bool is_on_board(const KeptLink& game) const;

  // The one that was played last comes first.
  [[nodiscard]] std::vector<KeptLink> under_way() const { return store_.all(); }
  [[nodiscard]] bool stored() const { return !store_.refused(); }
  // Those of the games under way, in the same order.
  [[nodiscard]] std::vector<Challenge> challenges_begun() const;

  // After every move, and every worker message.
  void update();

 private:
  struct Board {
    std::shared_ptr<Match> match{};
    std::string kept_as{};  // Its fragment among the games under way; empty if it is not there.
    Plan kept_plan{};
  };

  void put_on_board(const Challenge& challenge, const Plan& plan, const std::string& kept_as);
  void keep(Board& board);

  WorkerPool& pool_;
  LinkStore store_{pool_.browser(), "play.games"};
  std::vector<Board> boards_;  // The latest of this visit, with their Undo. The last is on screen.
};

}  // namespace hazroute::web
