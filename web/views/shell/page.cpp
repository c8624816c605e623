// The page as the platform sees it: it hands files, worker messages and calls to the workspace and features.
#include <algorithm>

#include "state/scripting.hpp"
#include "views/shell/file_opener.hpp"
#include "views/shell/page_shell.hpp"

namespace hazroute::web {
namespace {

class WholePage final : public Page {
 public:
  WholePage(Browser& browser, ListFeatures list_features)
      : browser_(browser), workspace_(browser), shell_(browser, workspace_, list_features) {
    url_changed();
  }

  bool frame(double seconds) override {
    update();
    return shell_.frame(seconds);
  }

  void files_opened(std::vector<OpenedFile> files) override { opener_.open(std::move(files)); }

  void worker_message(WorkerId worker, std::span<const std::uint8_t> message) override {
    shell_.guarded([&] { workspace_.pool().deliver(worker, message); });
    update();
  }

  void worker_failed(WorkerId worker, std::string_view reason) override {
    shell_.guarded([&] { workspace_.pool().fail(worker, reason); });
    update();
  }

  void request(RequestId request, std::string_view name, std::string_view json) override {
    const auto answers = [&](const SharedFeature& feature) { return feature->request(request, name, json); };
    if (name == "open") {
      opener_.open({file_to_open(json)}, request);
    } else if (std::none_of(features().begin(), features().end(), answers)) {
      browser_.reject(request, "This page has no call named " + std::string(name) + ".");
    }
    update();
  }

  void url_changed() override {
    for (const SharedFeature& feature : features()) {
      shell_.guarded([&] { feature->url_changed(); }, "Could not open this");
    }
    update();
  }

  void leaving() override {
    update();
    for (const SharedFeature& feature : features()) shell_.guarded([&] { feature->leaving(); });
  }

  void storage_changed(std::string_view key) override {
    for (const SharedFeature& feature : features()) shell_.guarded([&] { feature->storage_changed(key); });
  }

 private:
  [[nodiscard]] const std::vector<SharedFeature>& features() const { return shell_.features().all; }

  // At the first visit, and on leaving a link that the visit began with.
  void open_something() {
    for (const SharedFeature& feature : features()) {
      if (workspace_.shown().empty()) shell_.guarded([&] { feature->start(); }, "Could not open this");
    }
  }

  void update() {
    open_something();
    shell_.guarded([this] { workspace_.update(); });
    for (const SharedFeature& feature : features()) shell_.guarded([&] { feature->update(); });
    // Last, so that what it opens is saved in another task.
    opener_.update();
    if (title_ != workspace_.subject().title) {
      title_ = workspace_.subject().title;
      browser_.set_title(title_ + " · hazroute");
    }
  }

  Browser& browser_;
  Workspace workspace_;
  PageShell shell_;
  FileOpener opener_{workspace_, shell_.features().readers};
  std::string title_;
};

}  // namespace

std::unique_ptr<Page> make_page(Browser& browser, ListFeatures list_features) {
  return std::make_unique<WholePage>(browser, list_features);
}

}  // namespace hazroute::web
