#include "worker/file_content.hpp"

#include "io/in_file.hpp"
#include "io/sheet/xlsx.hpp"
#include "model/error.hpp"

namespace hazroute::web {
namespace {

constexpr std::size_t most_bytes_read_in_place = std::size_t{32} << 10;

// What the worker has read, if it took the file for this kind. Throws the error that it met.
const FileContent* read_ahead_as(const OpenedFile& file, FileKind kind) {
  if (!file.content || file.content->kind != kind) return nullptr;
  if (const auto& refusal = file.content->refusal)
    throw InputError(refusal->place, refusal->cause, refusal->remedy);
  return file.content.get();
}

FileContent content_of(const OpenedFile& file) {
  FileContent content{.kind = kind_of(file)};
  try {
    if (content.kind == FileKind::instance) content.instance = instance_in(file);
    if (content.kind == FileKind::spreadsheet) content.tables = tables_in(file);
  } catch (const InputError& error) {
    content.refusal = {error.place(), error.cause(), error.remedy()};
  }
  return content;
}

}  // namespace

FileKind kind_of(const OpenedFile& file) { return file.content ? file.content->kind : file_kind(file.bytes); }

Instance instance_in(const OpenedFile& file) {
  const FileContent* content = read_ahead_as(file, FileKind::instance);
  return content != nullptr && content->instance ? *content->instance : read_instance(file.bytes, file.name);
}

std::vector<sheet::Table> tables_in(const OpenedFile& file) {
  if (const FileContent* content = read_ahead_as(file, FileKind::spreadsheet)) return content->tables;
  return in_file(file.name, [&] { return sheet::read_tables(file.bytes); });
}

bool was_read_ahead(const OpenedFile& file) {
  return file.content && (file.content->instance || !file.content->tables.empty());
}

bool are_large(const std::vector<OpenedFile>& files) {
  std::size_t bytes = 0;
  for (const OpenedFile& file : files) {
    if (sheet::is_workbook(file.bytes)) return true;
    bytes += file.bytes.size();
  }
  return bytes > most_bytes_read_in_place;
}

ReadFilesJob::Result run_job(const ReadFilesJob& job, JobReporter& /*reporter*/) {
  ReadFilesJob::Result contents;
  for (const OpenedFile& file : job.files)
    contents.push_back(std::make_shared<FileContent>(content_of(file)));
  return contents;
}

}  // namespace hazroute::web
