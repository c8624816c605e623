#include "features/jobs.hpp"

#include "features/answers/job/load_answer.hpp"
#include "features/answers/job/safety_sweep.hpp"
#include "features/answers/job/site_split.hpp"
#include "features/compare/job/trial.hpp"
#include "features/import/job/preview_job.hpp"
#include "features/inside/job/look_inside.hpp"
#include "features/play/job/rival.hpp"
#include "features/saved/job/work_text.hpp"
#include "worker/file_content.hpp"
#include "worker/proof_job.hpp"

namespace hazroute::web {

std::vector<JobKind> job_kinds() {
  return {
      job_kind<LoadAnswerJob>(),  job_kind<LookInsideJob>(), job_kind<RivalJob>(),
      job_kind<SafetySweepJob>(), job_kind<SiteSplitJob>(),  job_kind<TrialJob>(),
      job_kind<ReadFilesJob>(),   job_kind<PreviewJob>(),    job_kind<WorkTextJob>(),
      job_kind<ProofJob>(),
  };
}

}  // namespace hazroute::web
