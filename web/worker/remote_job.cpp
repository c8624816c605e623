#include "worker/remote_job.hpp"

#include <exception>

#include "worker/protocol.hpp"

namespace hazroute::web {

void JobClient::send(std::string_view kind, Bytes request) {
  worker_ = pool_.borrow(*this);
  pool_.send(worker_, {.what = StartJob{std::string(kind), std::move(request)}});
}

void JobClient::do_here(const std::function<void(JobReporter&)>& job) {
  JobReporter reporter([this](double /*share*/, Bytes part) {
    if (!part.empty()) parts_.push_back(std::move(part));
  });
  try {
    job(reporter);
    progress_ = 1;
  } catch (const std::exception& error) {
    error_ = error.what();
  }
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
