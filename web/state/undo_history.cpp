#include "state/undo_history.hpp"

#include <utility>

namespace hazroute::web {
namespace {

constexpr std::int32_t most_steps = 500;
constexpr std::int64_t most_bytes = std::int64_t{64} << 20;
// Roughly, with its items and their places in a plan.
constexpr std::int64_t bytes_per_customer = 500;

std::int64_t bytes_of(const Instance& instance) {
  return count_of(instance.customers) * bytes_per_customer +
         std::int64_t{8} * (count_of(instance.distances) + count_of(instance.day.durations));
}

}  // namespace

void UndoHistory::record(Snapshot before, std::string label, bool continues) {
  if (continues && future_.empty() && undo_label() == label) return;
  future_.clear();
  past_.push_back({std::move(before), std::move(label)});
  forget_oldest();
}

void UndoHistory::forget_oldest() {
  std::int64_t bytes = 0;
  std::int32_t kept = 0;
  for (auto step = past_.rbegin(); step != past_.rend() && kept < most_steps && bytes < most_bytes; ++step) {
    bytes += bytes_of(*step->state.subject.instance);
    ++kept;
  }
  past_.erase(past_.begin(), past_.end() - kept);
}

std::string_view UndoHistory::undo_label() const {
  return past_.empty() ? std::string_view() : past_.back().label;
}

std::string_view UndoHistory::redo_label() const {
  return future_.empty() ? std::string_view() : future_.back().label;
}

std::optional<Snapshot> UndoHistory::undo(Snapshot present) {
  return move_step(past_, future_, std::move(present));
}

std::optional<Snapshot> UndoHistory::redo(Snapshot present) {
  return move_step(future_, past_, std::move(present));
}

std::optional<Snapshot> UndoHistory::move_step(std::vector<Step>& from, std::vector<Step>& to,
                                               Snapshot present) {
  if (from.empty()) return std::nullopt;
  Step step = std::move(from.back());
  from.pop_back();
  to.push_back({std::move(present), std::move(step.label)});
  return std::move(step.state);
}

}  // namespace hazroute::web
