#include "views/shell/file_opener.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>

namespace hazroute::web {
namespace {

constexpr std::string_view open_topic = "open";

std::string name_for(const std::vector<OpenedFile>& files) {
  if (files.size() > 1) return "these files";
  return files[0].name.empty() ? "this text" : files[0].name;
}

}  // namespace

void FileOpener::open(std::vector<OpenedFile> files, std::optional<RequestId> request) {
  if (files.empty()) return;
  Opening opening{std::move(files), request};
  if (are_large(opening.files)) {
    opening.reading =
        std::make_unique<RemoteJob<ReadFilesJob>>(workspace_.pool(), ReadFilesJob{opening.files});
    workspace_.notices().post(
        {Tone::news, "Reading " + name_for(opening.files) + "…", "", std::string(open_topic)});
  }
  queue_.push_back(std::move(opening));
  update();
}

void FileOpener::update() {
  while (!queue_.empty() && go_on_with(queue_.front())) queue_.pop_front();
}

bool FileOpener::go_on_with(Opening& opening) {
  if (opening.reading && !opening.reading->ended()) return false;
  try {
    if (!std::exchange(opening.offered, true)) offer(opening);
    if (std::any_of(readers_.begin(), readers_.end(), [](auto& reader) { return reader->still_opening(); }))
      return false;
    if (opening.request) workspace_.pool().browser().reply(*opening.request, "null");
  } catch (const std::exception& error) {
    report(opening, error);
  }
  return true;
}

void FileOpener::offer(Opening& opening) {
  for (std::size_t index = 0; index < opening.files.size(); ++index) {
    OpenedFile& file = opening.files[index];
    if (!file.error.empty()) throw std::runtime_error(file.error);
    // If the worker has failed, the page reads the file itself.
    if (opening.reading && opening.reading->result()) file.content = opening.reading->result()->at(index);
  }
  workspace_.notices().dismiss(open_topic);
  for (const SharedFeature& reader : readers_) {
    if (reader->open_files(opening.files)) return;
  }
}

void FileOpener::report(const Opening& opening, const std::exception& error) {
  Notice notice{Tone::error, "Could not open " + name_for(opening.files), error.what(),
                std::string(open_topic)};
  if (const auto* offered = dynamic_cast<const ErrorWithOffer*>(&error)) {
    notice.action = offered->action;
    notice.act = offered->act;
  }
  workspace_.notices().post(std::move(notice));
  if (opening.request) workspace_.pool().browser().reject(*opening.request, error.what());
}

}  // namespace hazroute::web
