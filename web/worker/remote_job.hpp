// A job (worker/job.hpp) that a worker is doing, as the page holds it. Destroying it cancels it.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "worker/job.hpp"
#include "worker/worker_pool.hpp"

namespace hazroute::web {

// A job on little data is done sooner than a worker hears of it.
enum class Where : std::uint8_t { worker, here };

// What is the same for every kind of job.
class JobClient : public WorkerClient {
 public:
  ~JobClient() override;

  // It has a result or an error.
  [[nodiscard]] bool ended() const { return worker_ == 0; }
  // From 0 to 1.
  [[nodiscard]] double progress() const { return progress_; }
  // For the user; empty unless it failed.
  [[nodiscard]] const std::string& error() const { return error_; }

  // What the job has passed to JobReporter::part since the previous call.
  template <typename Part>
  std::vector<Part> take_parts() {
    std::vector<Part> parts;
    for (const Bytes& bytes : std::exchange(parts_, {})) parts.push_back(from_bytes<Part>(bytes));
    return parts;
  }

 protected:
  explicit JobClient(WorkerPool& pool) : pool_(pool) {}
  void send(std::string_view kind, Bytes request);
  // Runs it at once. An exception becomes the error.
  void do_here(const std::function<void(JobReporter&)>& job);

 private:
  void hear(News news) override;
  virtual void keep_result(ByteView bytes) = 0;

  WorkerPool& pool_;
  WorkerId worker_ = 0;
  double progress_ = 0;
  std::string error_;
  std::vector<Bytes> parts_;
};

// Starts at once, on a worker of its own. With Where::here it has ended when the constructor returns.
template <typename Job>
class RemoteJob final : public JobClient {
 public:
  using Result = typename Job::Result;

  RemoteJob(WorkerPool& pool, const Job& job, Where where = Where::worker) : JobClient(pool) {
    if (where == Where::worker) {
      send(Job::kind, to_bytes(job));
    } else {
      do_here([&](JobReporter& reporter) { result_ = run_job(job, reporter); });
    }
  }

  [[nodiscard]] const std::optional<Result>& result() const { return result_; }
  // Moves the result out, which must be there.
  Result take_result() { return std::move(*result_); }

 private:
  void keep_result(ByteView bytes) override { result_ = from_bytes<Result>(bytes); }

  std::optional<Result> result_;
};

}  // namespace hazroute::web
