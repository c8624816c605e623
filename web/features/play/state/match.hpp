// One challenge in play: the visitor's plan, and the shelf packer's and the solver's once they are asked for.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>

#include "features/play/job/rival.hpp"
#include "features/play/state/hand_plan.hpp"

namespace hazroute::web {

struct Rival {
  std::string name{};
  std::optional<Plan> plan{};  // None while it is at work, or if its worker failed.
  Judgement judgement{};
  std::string error{};
};

class Match {
 public:
  Match(WorkerPool& pool, Challenge challenge, Plan start = {});

  [[nodiscard]] HandPlan& hand() { return hand_; }
  [[nodiscard]] const Challenge& challenge() const { return hand_.challenge(); }

  void compare();
  // Empty until `compare`.
  [[nodiscard]] const std::vector<Rival>& rivals() const { return rivals_; }
  // How the visitor's solution stands against the solver's; empty unless both have one.
  [[nodiscard]] std::string outcome() const;

  // After every worker message.
  void update();

 private:
  WorkerPool& pool_;
  HandPlan hand_;
  std::vector<Rival> rivals_;
  std::array<std::unique_ptr<RemoteJob<RivalJob>>, 2> jobs_;
};

}  // namespace hazroute::web
