// Makes the preview of a large spreadsheet in a worker.
#pragma once

#include <memory>

#include "features/import/job/import_preview.hpp"
#include "worker/job.hpp"

namespace hazroute::web {

struct PreviewJob {
  static constexpr std::string_view kind = "import_preview";
  using Result = ImportPreview;
  std::shared_ptr<const SheetFile> file{};
  ImportAnswers answers{};
};

inline ImportPreview run_job(const PreviewJob& job, JobReporter& /*reporter*/) {
  return preview_of(*job.file, job.answers);
}

}  // namespace hazroute::web
