#include "worker/share.hpp"

#include <algorithm>
#include <utility>

#include "run/island.hpp"

namespace hazroute::web {

// An island, and what the page has not heard of it yet.
class Share::Reporter final : public Listener {
 public:
  Reporter(const Problem& problem, const RunSpec& spec, std::int32_t index, std::int64_t limit)
      : index_(index), limit_(limit), alone_(spec.islands == 1), island_(problem, spec, index, this) {}

  [[nodiscard]] std::int32_t index() const { return index_; }
  [[nodiscard]] std::int64_t work() const { return island_.work(); }
  [[nodiscard]] bool changed() const { return changed_; }

  // An island that waits past the limit still owes its emigrants to one that is short of it.
  [[nodiscard]] IslandState state() const {
    if (island_.finished()) return IslandState::finished;
    if (island_.waiting()) return IslandState::waiting;
    return work() >= limit_ && island_.best() != nullptr ? IslandState::at_limit : IslandState::working;
  }

  void work_a_little() {
    constexpr std::int64_t turn = 1000;
    changed_ = true;
    island_.advance(std::max(work() + 1, std::min(work() + turn, limit_)));
  }

  void welcome(const std::vector<Plan>& migrants) {
    if (!island_.waiting()) throw DamagedMessage();
    changed_ = true;
    island_.welcome(migrants);
  }

  IslandNews take_news() {
    changed_ = false;
    IslandNews news{index_, state(), work(), island_.generation(), std::exchange(events_, {})};
    if (!alone_ && (island_.waiting() || island_.finished())) news.emigrants = island_.emigrants();
    return news;
  }

  void on_event(Event event) override {
    if (index_ == 0 || std::holds_alternative<BestFound>(event.what)) events_.push_back(std::move(event));
  }

 private:
  std::int32_t index_;
  std::int64_t limit_;
  bool alone_;
  bool changed_ = false;
  std::vector<Event> events_;
  Island island_;
};

Share::Share(StartIslands order) : problem_(std::move(order.instance)), spec_(std::move(order.spec)) {
  for (const std::int32_t index : order.islands) {
    islands_.push_back(std::make_unique<Reporter>(problem_, spec_, index, order.work));
  }
}

Share::~Share() = default;

bool Share::can_work() const { return furthest_behind() != nullptr; }

bool Share::work_a_little() {
  Reporter* island = furthest_behind();
  if (island != nullptr) island->work_a_little();
  return island != nullptr;
}

void Share::welcome(const Migrants& migrants) {
  for (const auto& island : islands_) {
    if (island->index() == migrants.island) island->welcome(migrants.plans);
  }
}

std::vector<IslandNews> Share::take_news() {
  std::vector<IslandNews> news;
  for (const auto& island : islands_) {
    if (island->changed()) news.push_back(island->take_news());
  }
  return news;
}

Share::Reporter* Share::furthest_behind() const {
  Reporter* last = nullptr;
  for (const auto& island : islands_) {
    if (island->state() == IslandState::working && (last == nullptr || island->work() < last->work())) {
      last = island.get();
    }
  }
  return last;
}

}  // namespace hazroute::web
