#include "features/play/state/games.hpp"

#include <algorithm>
#include <utility>

#include "model/error.hpp"

namespace hazroute::web {
namespace {

constexpr std::size_t most_boards = 8;

struct KeptGame {
  Challenge challenge{};
  Plan plan{};
  std::string fragment{};
};

KeptGame read_game(const KeptLink& kept) {
  const Link link = read_link(kept.fragment);
  std::optional<Challenge> challenge = challenge_in(link);
  std::optional<GameAttempt> attempt = attempt_in(link);
  if (!challenge || !attempt) refuse_damaged_link();
  return {std::move(*challenge), std::move(attempt->plan), kept.fragment};
}

std::vector<KeptGame> readable_games(const std::vector<KeptLink>& links) {
  std::vector<KeptGame> games;
  for (const KeptLink& link : links) {
    try {
      games.push_back(read_game(link));
    } catch (const InputError&) {
      continue;  // It stays in the list, and says what is wrong when it is chosen.
    }
  }
  return games;
}

}  // namespace

void Games::play(const Challenge& challenge) {
  update();
  for (const KeptGame& game : readable_games(under_way())) {
    if (same_challenge(game.challenge, challenge)) return put_on_board(challenge, game.plan, game.fragment);
  }
  put_on_board(challenge, {}, "");
}

void Games::resume(const KeptLink& game) {
  update();
  const KeptGame kept = read_game(game);
  put_on_board(kept.challenge, kept.plan, kept.fragment);
}

void Games::put_on_board(const Challenge& challenge, const Plan& plan, const std::string& kept_as) {
  const auto known = std::find_if(boards_.begin(), boards_.end(), [&](const Board& one) {
    return one.kept_as == kept_as && same_challenge(one.match->challenge(), challenge);
  });
  if (known != boards_.end()) {
    std::rotate(known, known + 1, boards_.end());
    return;
  }
  if (boards_.size() == most_boards) boards_.erase(boards_.begin());
  boards_.push_back({std::make_shared<Match>(pool_, challenge, plan), kept_as, plan});
}

bool Games::is_on_board(const KeptLink& game) const {
  return !boards_.empty() && boards_.back().kept_as == game.fragment;
}

std::vector<Challenge> Games::challenges_begun() const {
  std::vector<Challenge> challenges;
  for (KeptGame& game : readable_games(under_way())) challenges.push_back(std::move(game.challenge));
  return challenges;
}

void Games::update() {
  for (Board& board : boards_) {
    board.match->update();
    if (board.match->hand().touched() && board.match->hand().plan() != board.kept_plan) keep(board);
  }
}

void Games::keep(Board& board) {
  const HandPlan& hand = board.match->hand();
  KeptLink link;
  if (hand.judgement().done > 0) {
    link = {"#" + link_fragment(attempt_link(hand.challenge(), {.plan = hand.plan()})),
            challenge_name(hand.challenge())};
  }
  store_.put_first(link, board.kept_as, most_games_under_way);
  board.kept_as = link.fragment;
  board.kept_plan = hand.plan();
}

}  // namespace hazroute::web
