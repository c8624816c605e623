// The page's workers. Runs and jobs borrow them, and the pool hands each its own news.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "host/browser.hpp"

namespace hazroute::web {

struct News;
struct Order;

class WorkerClient {
 public:
  WorkerClient() = default;
  WorkerClient(const WorkerClient&) = delete;
  WorkerClient& operator=(const WorkerClient&) = delete;
  virtual ~WorkerClient() = default;

  // A worker's death comes as TaskFailed.
  virtual void hear(News news) = 0;
};

// It must outlive its clients, and the browser must outlive it.
class WorkerPool {
 public:
  explicit WorkerPool(Browser& browser) : browser_(browser) {}

  // Pass on Page::worker_message and Page::worker_failed, then look at what the runs and jobs now hold.
  void deliver(WorkerId worker, std::span<const std::uint8_t> message);
  void fail(WorkerId worker, std::string_view reason);

  [[nodiscard]] Browser& browser() const { return browser_; }

  // An idle worker, or a new one.
  WorkerId borrow(WorkerClient& client);
  // These three do nothing with a worker that has died.
  void send(WorkerId worker, Order order);
  void give_back(WorkerId worker);
  // For a worker that is too busy to listen.
  void end(WorkerId worker);

 private:
  struct Slot {
    WorkerId worker = 0;
    WorkerClient* client = nullptr;  // Null while it is idle.
    std::int32_t task = 0;
  };

  Slot* find(WorkerId worker);

  Browser& browser_;
  std::vector<Slot> slots_;
  std::int32_t last_task_ = 0;
};

}  // namespace hazroute::web
