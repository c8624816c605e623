#include "features/import/state/pending_import.hpp"

#include <utility>

namespace hazroute::web {

void PendingImport::start(RoundImport import) {
  cancel();
  if (import.is_large())
    job_ = std::make_unique<RemoteJob<PreviewJob>>(pool_, PreviewJob{import.shared_file(), import.answers()});
  import_ = std::move(import);
}

void PendingImport::cancel() {
  job_.reset();
  import_.reset();
}

std::optional<RoundImport> PendingImport::take() {
  if (job_ && !job_->ended()) return std::nullopt;
  std::optional<RoundImport> import = std::exchange(import_, std::nullopt);
  // If the worker has failed, the page makes the preview itself.
  if (const auto job = std::move(job_); job && import)
    import->set_preview(job->result() ? job->take_result() : preview_of(import->file(), import->answers()));
  return import;
}

}  // namespace hazroute::web
