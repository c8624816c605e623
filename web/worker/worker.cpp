#include "worker/worker.hpp"

#include <algorithm>
#include <exception>
#include <new>
#include <utility>

#include "worker/share.hpp"

namespace hazroute::web {
namespace {

// About a frame: the page hears news, and the worker its orders, this often.
constexpr double slice_seconds = 0.016;

}  // namespace

Worker::Worker(std::vector<JobKind> kinds, std::function<void(const Bytes&)> send,
               std::function<double()> now)
    : kinds_(std::move(kinds)), send_(std::move(send)), now_(std::move(now)) {}

Worker::~Worker() = default;

void Worker::receive(ByteView message) {
  guarded([&] { obey(decode_order(message)); });
}

bool Worker::work_a_slice() {
  if (!share_ || paused_) return false;
  guarded([&] {
    const double end = now_() + slice_seconds;
    while (share_->work_a_little() && now_() < end) {
    }
    for (IslandNews& news : share_->take_news()) send_(encode(News{task_, std::move(news)}));
  });
  return share_ && share_->can_work();
}

void Worker::obey(Order order) {
  if (order.task != task_ || std::holds_alternative<DropTask>(order.what)) {
    task_ = order.task;
    paused_ = false;
    share_.reset();
  }
  if (auto* start = std::get_if<StartIslands>(&order.what)) {
    share_ = std::make_unique<Share>(std::move(*start));
  } else if (const auto* migrants = std::get_if<Migrants>(&order.what)) {
    if (share_) share_->welcome(*migrants);
  } else if (const auto* pause = std::get_if<SetPaused>(&order.what)) {
    paused_ = pause->paused;
  } else if (const auto* job = std::get_if<StartJob>(&order.what)) {
    do_job(*job);
  }
}

void Worker::do_job(const StartJob& job) {
  const auto kind =
      std::find_if(kinds_.begin(), kinds_.end(), [&](const JobKind& k) { return k.name == job.kind; });
  if (kind == kinds_.end()) throw DamagedMessage();
  JobReporter reporter([this](double share, Bytes part) {
    send_(encode(News{task_, JobProgress{share, std::move(part)}}));
  });
  send_(encode(News{task_, JobDone{kind->serve(job.request, reporter)}}));
}

void Worker::guarded(const std::function<void()>& action) {
  std::string failure;
  try {
    return action();
  } catch (const std::bad_alloc&) {
    share_.reset();
    failure =
        "The solver ran out of memory. The best plan so far is kept. Try fewer workers or a smaller "
        "population.";
  } catch (const std::exception& error) {
    share_.reset();
    failure = error.what();
  }
  send_(encode(News{task_, TaskFailed{std::move(failure)}}));
}

}  // namespace hazroute::web
