#include "features/play/state/games.hpp"

#include <algorithm>
#include <utility>

#include "model/error.hpp"
#include "text/strings.hpp"

namespace hazroute::web {
namespace {

constexpr std::size_t most_boards = 8;

// A game is kept as an attempt, whose name is its author's.
struct KeptGame {
  Challenge challenge{};
  Attempt attempt{};
  std::string fragment{};
};

KeptGame read_game(const KeptLink& kept) {
  const Link link = read_link(kept.fragment);
  std::optional<Challenge> challenge = challenge_in(link);
  std::optional<Attempt> attempt = attempt_in(link);
  if (!challenge || !attempt) refuse_damaged_link();
  return {std::move(*challenge), std::move(*attempt), kept.fragment};
}

std::vector<KeptGame> own_games(const std::vector<KeptLink>& links) {
  std::vector<KeptGame> games;
  for (const KeptLink& link : links) {
    try {
      if (KeptGame game = read_game(link); game.attempt.name.empty()) games.push_back(std::move(game));
    } catch (const InputError&) {
      continue;  // It stays in the list, and says what is wrong when it is chosen.
    }
  }
  return games;
}

}  // namespace

void Games::play(const Challenge& challenge) {
  update();
  for (const KeptGame& game : own_games(under_way())) {
    if (same_challenge(game.challenge, challenge))
      return put_on_board(challenge, game.attempt, game.fragment);
  }
  put_on_board(challenge, {}, "");
}

void Games::look_at(const Challenge& challenge, const Attempt& attempt) {
  update();
  put_on_board(challenge, {attempt.name.empty() ? "Someone" : attempt.name, attempt.plan}, "");
}

void Games::resume(const KeptLink& game) {
  update();
  const KeptGame kept = read_game(game);
  put_on_board(kept.challenge, kept.attempt, kept.fragment);
}

void Games::put_on_board(const Challenge& challenge, const Attempt& attempt, const std::string& kept_as) {
  const bool looks = kept_as.empty() && !attempt.name.empty();
  const auto known = std::find_if(boards_.begin(), boards_.end(), [&](const Board& one) {
    return !looks && one.kept_as == kept_as && one.author == attempt.name &&
           same_challenge(one.match->challenge(), challenge);
  });
  if (known != boards_.end()) {
    std::rotate(known, known + 1, boards_.end());
    return;
  }
  if (boards_.size() == most_boards) boards_.erase(boards_.begin());
  boards_.push_back(
      {std::make_shared<Match>(pool_, challenge, attempt.plan), attempt.name, kept_as, attempt.plan});
}

bool Games::is_on_board(const KeptLink& game) const {
  return !boards_.empty() && boards_.back().kept_as == game.fragment;
}

std::vector<Challenge> Games::challenges_begun() const {
  std::vector<Challenge> challenges;
  for (KeptGame& game : own_games(under_way())) challenges.push_back(std::move(game.challenge));
  return challenges;
}

void Games::set_player_name(std::string_view name) {
  player_name_ = trimmed(name);
  pool_.browser().store(name_key, player_name_);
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
    link = {"#" + link_fragment(attempt_link(hand.challenge(), {board.author, hand.plan()})),
            (board.author.empty() ? "" : "From " + board.author + ": ") + challenge_name(hand.challenge())};
  }
  store_.put_first(link, board.kept_as, most_games_under_way);
  board.kept_as = link.fragment;
  board.kept_plan = hand.plan();
}

}  // namespace hazroute::web
