// Work that the page asks of a worker on demand. A kind of job is two files in its feature's job/ folder, and
// an entry in features/jobs.cpp. For safety_sweep.hpp and its .cpp:
//
//   struct SafetySweepJob {                                  // Any data of wire.hpp.
//     static constexpr std::string_view kind = "safety_sweep";
//     using Result = std::vector<SweepPoint>;
//     Instance instance{};
//   };
//   SafetySweepJob::Result run_job(const SafetySweepJob& job, JobReporter& reporter);
//
// `run_job` may block for as long as it likes, and may throw InputError. The page uses remote_job.hpp.
#pragma once

#include <functional>
#include <span>
#include <string_view>

#include "worker/wire.hpp"

namespace hazroute::web {

class JobReporter {
 public:
  using Send = std::function<void(double share, Bytes part)>;
  explicit JobReporter(Send send) : send_(std::move(send)) {}

  // `share` runs from 0 to 1. Cheap: it sends only when the share has grown by a hundredth.
  void progress(double share) {
    if (share >= sent_ + 0.01) send_(sent_ = share, {});
  }
  // Hands the page a piece of the result early: see RemoteJob::take_parts.
  template <typename Part>
  void part(double share, const Part& part) {
    send_(sent_ = share, to_bytes(part));
  }

 private:
  Send send_;
  double sent_ = 0;
};

struct JobKind {
  std::string_view name;
  Bytes (*serve)(ByteView request, JobReporter& reporter);
};

template <typename Job>
constexpr JobKind job_kind() {
  return {Job::kind, [](ByteView request, JobReporter& reporter) {
            return to_bytes<typename Job::Result>(run_job(from_bytes<Job>(request), reporter));
          }};
}

}  // namespace hazroute::web
