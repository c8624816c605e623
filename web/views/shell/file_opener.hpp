// Offers opened files to the features, after a worker has read the large ones, and says how that ended.
#pragma once

#include <deque>
#include <exception>
#include <memory>
#include <optional>
#include <vector>

#include "views/feature.hpp"
#include "worker/file_content.hpp"
#include "worker/remote_job.hpp"

namespace hazroute::web {

class FileOpener {
 public:
  FileOpener(Workspace& workspace, const std::vector<SharedFeature>& readers)
      : workspace_(workspace), readers_(readers) {}

  // They wait for earlier files that are still being read.
  // `request` is a script's call, which gets the outcome.
  void open(std::vector<OpenedFile> files, std::optional<RequestId> request = {});
  // After every worker message.
  void update();

 private:
  struct Opening {
    std::vector<OpenedFile> files{};
    std::optional<RequestId> request{};
    std::unique_ptr<RemoteJob<ReadFilesJob>> reading{};
    bool offered = false;
  };

  // Returns whether it is done.
  bool go_on_with(Opening& opening);
  void offer(Opening& opening);
  void report(const Opening& opening, const std::exception& error);

  Workspace& workspace_;
  const std::vector<SharedFeature>& readers_;
  std::deque<Opening> queue_;
};

}  // namespace hazroute::web
