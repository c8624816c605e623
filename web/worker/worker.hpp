// The worker's side of the protocol. It knows nothing of the browser, so native tests run it too.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "worker/job.hpp"
#include "worker/protocol.hpp"

namespace hazroute::web {

class Share;

class Worker {
 public:
  // `now` gives seconds. It only cuts the work into slices, and never changes a result.
  Worker(std::vector<JobKind> kinds, std::function<void(const Bytes&)> send, std::function<double()> now);
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker();

  // A job is done before this returns; islands wait for `work_a_slice`.
  void receive(ByteView message);
  // Returns whether there is more to do without a further message.
  bool work_a_slice();

 private:
  void obey(Order order);
  void do_job(const StartJob& job);
  void guarded(const std::function<void()>& action);

  std::vector<JobKind> kinds_;
  std::function<void(const Bytes&)> send_;
  std::function<double()> now_;
  TaskId task_ = 0;
  bool paused_ = false;
  std::unique_ptr<Share> share_;
};

}  // namespace hazroute::web
