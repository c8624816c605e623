// An import on its way to the screen, where it goes only together with its preview. A worker makes that of a
// large sheet.
#pragma once

#include <memory>
#include <optional>

#include "features/import/job/preview_job.hpp"
#include "features/import/state/round_import.hpp"
#include "worker/remote_job.hpp"

namespace hazroute::web {

class PendingImport {
 public:
  explicit PendingImport(WorkerPool& pool) : pool_(pool) {}

  // It replaces any that is under way.
  void start(RoundImport import);
  void cancel();
  // The one under way. Its preview may be of earlier answers.
  [[nodiscard]] const std::optional<RoundImport>& import() const { return import_; }
  // Gives it up once it has its preview.
  std::optional<RoundImport> take();

 private:
  WorkerPool& pool_;
  std::optional<RoundImport> import_;
  std::unique_ptr<RemoteJob<PreviewJob>> job_;
};

}  // namespace hazroute::web
