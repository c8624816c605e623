#include "worker/proof_job.hpp"

#include <algorithm>

namespace hazroute::web {

ProofJob::Result run_job(const ProofJob& job, JobReporter& reporter) {
  constexpr std::int64_t least_work_between_news = 20'000;
  ProofNews told{.work = -least_work_between_news};
  std::int64_t done = 0;
  const auto tell = [&](const Proof& proof, std::int64_t work) {
    done = work;
    if (work < told.work + least_work_between_news) return true;
    if (proof.lower_bound == told.proof.lower_bound && proof.better_plan == told.proof.better_plan)
      return true;
    told = {proof, work};
    reporter.part(std::min(static_cast<double>(work) / static_cast<double>(job.work), 1.0), told);
    return true;
  };
  Proof proof = prove(Problem(job.instance), job.plan, {job.work, tell});
  return {std::move(proof), done};
}

}  // namespace hazroute::web
