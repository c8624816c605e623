#include "run/ledger.hpp"

#include <algorithm>
#include <utility>

namespace hazroute {

Ledger::Ledger(std::int32_t islands, std::int64_t work_limit) : accounts_(islands), limit_(work_limit) {}

void Ledger::report(std::int32_t island, std::int64_t work, bool finished, std::vector<Event> events) {
  Account& account = accounts_[island];
  account.work = work;
  account.finished = finished;
  for (Event& event : events) {
    const bool is_best = std::holds_alternative<BestFound>(event.what);
    if (is_best) first_plan_ = std::min(first_plan_, event.work + 1);
    if (is_best || island == 0) account.pending.push_back(std::move(event));
  }
  settle();
}

void Ledger::stop() { limit_ = std::min(limit_, work()); }

std::int64_t Ledger::goal() const { return std::max(limit_, first_plan_); }

std::int64_t Ledger::work() const {
  std::int64_t slowest = goal();
  std::int64_t farthest = 0;
  for (const Account& account : accounts_) {
    if (!account.finished) slowest = std::min(slowest, account.work);
    farthest = std::max(farthest, account.work);
  }
  return std::min(slowest, farthest + 1);
}

std::vector<Event> Ledger::take_events() { return std::exchange(events_, {}); }

void Ledger::settle() {
  const std::int64_t reached = work();
  for (std::int32_t island = 0; island < count_of(accounts_); ++island) {
    std::deque<Event>& pending = accounts_[island].pending;
    for (; !pending.empty() && pending.front().work < reached; pending.pop_front()) {
      const auto* found = std::get_if<BestFound>(&pending.front().what);
      if (found != nullptr && (!best_ || found->score.fitness < best_->score.fitness ||
                               (found->score.fitness == best_->score.fitness && island < best_island_))) {
        best_ = *found;
        best_island_ = island;
      }
      if (const auto* child = std::get_if<ChildJudged>(&pending.front().what)) {
        ++children_.made;
        children_.rejected += child->replaced_slot ? 0 : 1;
      }
      if (island == 0) events_.push_back(std::move(pending.front()));
    }
  }
}

}  // namespace hazroute
