#include "support/fake_browser.hpp"

#include <utility>

#include "features/jobs.hpp"
#include "worker/worker.hpp"

namespace hazroute::test {

struct FakeBrowser::FakeWorker {
  std::vector<web::Bytes> inbox;
  std::vector<web::Bytes> outbox;
  double clock = 0;
  // Each look at the clock takes a few milliseconds, so slices are the same on every machine.
  web::Worker worker{web::job_kinds(), [this](const web::Bytes& news) { outbox.push_back(news); },
                     [this] { return clock += 0.004; }};
};

FakeBrowser::FakeBrowser() = default;
FakeBrowser::~FakeBrowser() = default;

bool FakeBrowser::work_once() {
  bool busy = false;
  const auto workers = workers_;
  for (const auto& [id, fake] : workers) {
    if (!workers_.contains(id)) continue;
    busy |= !fake->inbox.empty();
    for (const web::Bytes& order : std::exchange(fake->inbox, {})) fake->worker.receive(order);
    busy |= fake->worker.work_a_slice();
    busy |= !fake->outbox.empty();
    for (const web::Bytes& news : std::exchange(fake->outbox, {})) {
      if (workers_.contains(id)) on_message(id, news);
    }
  }
  return busy;
}

void FakeBrowser::work_until_idle() {
  while (work_once()) {
  }
}

std::vector<web::WorkerId> FakeBrowser::live_workers() const {
  std::vector<web::WorkerId> ids;
  ids.reserve(workers_.size());
  for (const auto& entry : workers_) ids.push_back(entry.first);
  return ids;
}

web::WorkerId FakeBrowser::start_worker() {
  workers_[++last_worker_] = std::make_shared<FakeWorker>();
  return last_worker_;
}

void FakeBrowser::post(web::WorkerId worker, std::span<const std::uint8_t> message) {
  workers_.at(worker)->inbox.emplace_back(message.begin(), message.end());
}

void FakeBrowser::end_worker(web::WorkerId worker) { workers_.erase(worker); }

void FakeBrowser::download(std::string_view file_name, std::string_view media_type, std::string_view bytes) {
  downloads.push_back({std::string(file_name), std::string(media_type), std::string(bytes)});
}

std::optional<std::string> FakeBrowser::load(std::string_view key) {
  const auto found = storage.find(std::string(key));
  if (found == storage.end()) return std::nullopt;
  return found->second;
}

bool FakeBrowser::store(std::string_view key, std::string_view text) {
  if (!storage_full) storage[std::string(key)] = text;
  return !storage_full;
}

void FakeBrowser::set_fragment(std::string_view fragment, web::History how) {
  if (how == web::History::push) history.push_back(address);
  address = address.substr(0, address.find('#')) + (fragment.empty() ? "" : "#") + std::string(fragment);
}

}  // namespace hazroute::test
