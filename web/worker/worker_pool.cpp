#include "worker/worker_pool.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "worker/protocol.hpp"

namespace hazroute::web {

void WorkerPool::deliver(WorkerId worker, std::span<const std::uint8_t> message) {
  const Slot* slot = find(worker);
  if (slot == nullptr || slot->client == nullptr) return;
  News news;
  try {
    news = decode_news(message);
  } catch (const DamagedMessage&) {
    browser_.end_worker(worker);
    fail(worker, "it sent a damaged message");
    return;
  }
  if (news.task == slot->task) slot->client->hear(std::move(news));
}

void WorkerPool::fail(WorkerId worker, std::string_view reason) {
  const Slot* slot = find(worker);
  if (slot == nullptr) return;
  const Slot dead = *slot;
  slots_.erase(slots_.begin() + (slot - slots_.data()));
  if (dead.client == nullptr) return;
  dead.client->hear({dead.task, TaskFailed{"The solver stopped: " + std::string(reason) +
                                           ". Your instance and the best plan so far are kept. Solve again "
                                           "to start a new solver."}});
}

WorkerId WorkerPool::borrow(WorkerClient& client) {
  auto slot = std::find_if(slots_.begin(), slots_.end(), [](const Slot& s) { return s.client == nullptr; });
  if (slot == slots_.end()) slot = slots_.insert(slot, {.worker = browser_.start_worker()});
  slot->client = &client;
  slot->task = ++last_task_;
  return slot->worker;
}

void WorkerPool::send(WorkerId worker, Order order) {
  const Slot* slot = find(worker);
  if (slot == nullptr) return;
  order.task = slot->task;
  browser_.post(worker, encode(order));
}

void WorkerPool::give_back(WorkerId worker) {
  Slot* slot = find(worker);
  if (slot == nullptr) return;
  // A worker's memory never shrinks, so few are kept.
  const auto idle = std::count_if(slots_.begin(), slots_.end(), [](const Slot& s) { return !s.client; });
  if (idle >= std::max(2, browser_.cores())) return end(worker);
  send(worker, {.what = DropTask{}});
  slot->client = nullptr;
}

void WorkerPool::end(WorkerId worker) {
  const Slot* slot = find(worker);
  if (slot == nullptr) return;
  slots_.erase(slots_.begin() + (slot - slots_.data()));
  browser_.end_worker(worker);
}

WorkerPool::Slot* WorkerPool::find(WorkerId worker) {
  const auto slot =
      std::find_if(slots_.begin(), slots_.end(), [&](const Slot& s) { return s.worker == worker; });
  return slot == slots_.end() ? nullptr : &*slot;
}

}  // namespace hazroute::web
