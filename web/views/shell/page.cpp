// The page as the platform sees it: it hands files, worker messages and calls to the workspace and features.
#include <algorithm>
#include <exception>

#include "state/scripting.hpp"
#include "views/shell/page_shell.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view open_topic = "open";

class WholePage final : public Page {
 public:
  explicit WholePage(Browser& browser) : browser_(browser), workspace_(browser), shell_(browser, workspace_) {
    for (Feature* feature : shell_.features()) {
      bool started = false;
      shell_.guarded([&] { started = feature->start(); }, "Could not open this");
      if (started) break;
    }
    update();
  }

  bool frame(double seconds) override {
    update();
    return shell_.frame(seconds);
  }

  // The next frame updates the features: saving a large file takes as long as reading it.
  void files_opened(std::vector<OpenedFile> files) override {
    try {
      open(files);
    } catch (const std::exception& error) {
      report(files, error);
    }
  }

  void worker_message(WorkerId worker, std::span<const std::uint8_t> message) override {
    shell_.guarded([&] { workspace_.pool().deliver(worker, message); });
    update();
  }

  void worker_failed(WorkerId worker, std::string_view reason) override {
    shell_.guarded([&] { workspace_.pool().fail(worker, reason); });
    update();
  }

  void request(RequestId request, std::string_view name, std::string_view json) override {
    const auto answers = [&](Feature* feature) { return feature->request(request, name, json); };
    if (name == "open") {
      open_for_script({file_to_open(json)});
      browser_.reply(request, "null");
    } else if (std::none_of(shell_.features().begin(), shell_.features().end(), answers)) {
      browser_.reject(request, "This page has no call named " + std::string(name) + ".");
    }
    update();
  }

  void url_changed() override {
    for (Feature* feature : shell_.features()) {
      shell_.guarded([feature] { feature->url_changed(); }, "Could not open this");
    }
    update();
  }

  void storage_changed(std::string_view key) override {
    for (Feature* feature : shell_.features()) shell_.guarded([&] { feature->storage_changed(key); });
  }

 private:
  void update() {
    shell_.guarded([this] { workspace_.update(); });
    for (Feature* feature : shell_.features()) shell_.guarded([feature] { feature->update(); });
    if (title_ != workspace_.subject().title) {
      title_ = workspace_.subject().title;
      browser_.set_title(title_ + " · hazroute");
    }
  }

  void open(const std::vector<OpenedFile>& files) {
    if (files.empty()) return;
    for (const OpenedFile& file : files) {
      if (!file.error.empty()) throw std::runtime_error(file.error);
    }
    workspace_.notices().dismiss(open_topic);
    for (Feature* feature : shell_.features()) {
      if (feature->open_files(files)) return;
    }
  }

  void open_for_script(const std::vector<OpenedFile>& files) {
    try {
      open(files);
    } catch (const std::exception& error) {
      report(files, error);
      throw;
    }
  }

  void report(const std::vector<OpenedFile>& files, const std::exception& error) {
    const std::string name = files[0].name.empty() ? "this text" : files[0].name;
    Notice notice{Tone::error, "Could not open " + (files.size() > 1 ? "these files" : name), error.what(),
                  std::string(open_topic)};
    if (const auto* offer = dynamic_cast<const ErrorWithOffer*>(&error)) {
      notice.action = offer->action;
      notice.act = offer->act;
    }
    workspace_.notices().post(std::move(notice));
  }

  Browser& browser_;
  Workspace workspace_;
  PageShell shell_;
  std::string title_;
};

}  // namespace

std::unique_ptr<Page> make_page(Browser& browser) { return std::make_unique<WholePage>(browser); }

}  // namespace hazroute::web
