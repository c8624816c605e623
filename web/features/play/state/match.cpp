#include "features/play/state/match.hpp"

#include <cmath>
#include <utility>

namespace hazroute::web {

Match::Match(WorkerPool& pool, Challenge challenge, Plan start)
    : pool_(pool), hand_(pool, std::move(challenge), std::move(start)) {}

void Match::compare() {
  const Game game = challenge().game;
  rivals_ = {{game == Game::load ? "Shelf packer" : "Shelf packer (paper)"}, {"Solver (tuned)"}};
  for (std::size_t i = 0; i < jobs_.size(); ++i) {
    jobs_[i] = std::make_unique<RemoteJob<RivalJob>>(pool_, RivalJob{game, hand_.instance(), i == 0});
  }
}

std::string Match::outcome() const {
  if (rivals_.empty() || !rivals_.back().plan || !rivals_.back().judgement.solved()) return "";
  if (!hand_.judgement().solved() || hand_.packing()) return "";
  const double theirs = rivals_.back().judgement.score;
  const double lead = theirs - hand_.judgement().score;
  if (std::abs(lead) <= 1e-9 * theirs) return "You match the solver.";
  return (lead > 0 ? "You beat the solver by " : "The solver is ahead by ") +
         score_words(challenge(), std::abs(lead)) + ".";
}

void Match::update() {
  hand_.update();
  for (std::size_t i = 0; i < jobs_.size(); ++i) {
    if (!jobs_[i] || !jobs_[i]->ended()) continue;
    Rival& rival = rivals_[i];
    rival.plan = jobs_[i]->result();
    rival.error = jobs_[i]->error();
    jobs_[i].reset();
    if (rival.plan) rival.judgement = judge(challenge(), *rival.plan);
  }
}

}  // namespace hazroute::web
