// A plan that the visitor makes by hand, judged after every move.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "features/answers/job/load_answer.hpp"
#include "features/play/state/challenge.hpp"
#include "worker/remote_job.hpp"

namespace hazroute::web {

class HandPlan {
 public:
  // Every index of `start` must exist.
  HandPlan(WorkerPool& pool, Challenge challenge, Plan start = {});

  [[nodiscard]] const Challenge& challenge() const { return challenge_; }
  [[nodiscard]] const Instance& instance() const { return *challenge_.subject.instance; }
  // It has no empty route, but for the one of the game of loading.
  [[nodiscard]] const Plan& plan() const { return plan_; }
  [[nodiscard]] const Judgement& judgement() const { return judgement_; }
  // The route that moves add to. It equals the number of routes where the next move starts a new one.
  [[nodiscard]] std::int32_t current() const { return current_; }
  void choose(std::int32_t route);

  // For the games with floors. Of a placement's customer and item: its route, and where it stands.
  [[nodiscard]] std::optional<std::pair<std::int32_t, Placement>> find(const Placement& item) const;
  // Onto the current floor, from wherever it was. With `continues`, as in a drag, Undo takes back this
  // move with the one before.
  void put(const Placement& item, bool continues = false);
  void unload(const Placement& item, bool continues = false);

  // For the game of routes: to the end of the current route, or off it if it is on it. A worker then looks
  // for the loads of the routes that changed.
  void toggle_stop(CustomerIndex customer);
  [[nodiscard]] bool packing() const { return job_ != nullptr; }
  // After every worker message.
  void update();

  // The visitor has made a move, even if it has been undone since.
  [[nodiscard]] bool touched() const { return touched_; }
  [[nodiscard]] bool can_undo() const { return !past_.empty(); }
  void undo();
  void clear();

 private:
  void remember(bool continues);
  void take_off(const Placement& item);
  void settle();
  void fill_in_loads();
  void explain_missing_loads();

  WorkerPool& pool_;
  Challenge challenge_;
  Plan plan_;
  std::int32_t current_ = 0;
  Judgement judgement_;
  bool touched_ = false;
  std::vector<std::pair<Plan, std::int32_t>> past_;
  std::map<Tour, LoadAnswer> answers_;
  Tour asked_;
  std::unique_ptr<RemoteJob<LoadAnswerJob>> job_;
};

}  // namespace hazroute::web
