// What an opened file holds. A worker reads a large file before the features see it, so they ask here
// instead of parsing its bytes. A small file is read when they ask.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "host/page.hpp"
#include "io/read_instance.hpp"
#include "io/sheet/table.hpp"
#include "worker/job.hpp"

namespace hazroute::web {

FileKind kind_of(const OpenedFile& file);
// Both throw InputError, as read_instance and sheet::read_tables do.
Instance instance_in(const OpenedFile& file);
std::vector<sheet::Table> tables_in(const OpenedFile& file);

// Whether a worker has read it as an instance or a spreadsheet, so that it is nothing else.
bool was_read_ahead(const OpenedFile& file);

// Whether reading them would hold the page up. A workbook is packed, so its size says little.
bool are_large(const std::vector<OpenedFile>& files);

struct FileContent {
  // The parts of an InputError.
  struct Refusal {
    std::string place{};
    std::string cause{};
    std::string remedy{};
  };

  FileKind kind = FileKind::instance;
  // One of the three, for an instance or a spreadsheet.
  std::optional<Instance> instance{};
  std::vector<sheet::Table> tables{};
  std::optional<Refusal> refusal{};
};

struct ReadFilesJob {
  static constexpr std::string_view kind = "read_files";
  using Result = std::vector<std::shared_ptr<const FileContent>>;  // One for each file.
  std::vector<OpenedFile> files{};
};

ReadFilesJob::Result run_job(const ReadFilesJob& job, JobReporter& reporter);

}  // namespace hazroute::web
