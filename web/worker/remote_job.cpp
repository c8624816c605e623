#include "worker/remote_job.hpp"

#include "worker/protocol.hpp"

namespace hazroute::web {

JobClient::JobClient(WorkerPool& pool, std::string_view kind, Bytes request)
    : pool_(pool), worker_(pool.borrow(*this)) {
  pool_.send(worker_, {.what = StartJob{std::string(kind), std::move(request)}});
}

// A job does not listen while it works, so only ending its worker stops it.
JobClient::~JobClient() {
  if (!ended()) pool_.end(worker_);
}

void JobClient::hear(News news) {
  if (auto* progress = std::get_if<JobProgress>(&news.what)) {
    progress_ = progress->share;
    if (!progress->part.empty()) parts_.push_back(std::move(progress->part));
    return;
  }
  pool_.give_back(std::exchange(worker_, 0));
  try {
    if (auto* failure = std::get_if<TaskFailed>(&news.what)) {
      error_ = std::move(failure->message);
    } else if (const auto* done = std::get_if<JobDone>(&news.what)) {
      keep_result(done->result);
      progress_ = 1;
    } else {
      throw DamagedMessage();
    }
  } catch (const DamagedMessage& damage) {
    error_ = damage.what();
  }
}

}  // namespace hazroute::web
