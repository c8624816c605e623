// A part of the page that plugs into the shell. It is a folder under web/features, and a line in
// features.cpp:
//
//   class Share final : public Feature {
//    public:
//     using Feature::Feature;
//     void list_commands(Commands& commands) override {
//       commands.push_back({.label = "Share", .place = Place::bar_right, .act = [this] { ... }});
//     }
//   };
//
// What needs no ImGui goes in the feature's state/, where it is tested natively.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "host/page.hpp"
#include "io/link/link.hpp"
#include "state/workspace.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

// What every feature is given.
struct PageParts {
  Browser& browser;
  Workspace& workspace;
  Shell& shell;
};

// An InputError that leaves any of these, or a command, is shown to the visitor as a notice.
class Feature {
 public:
  explicit Feature(PageParts page) : browser(page.browser), workspace(page.workspace), shell(page.shell) {}
  Feature(const Feature&) = delete;
  Feature& operator=(const Feature&) = delete;
  virtual ~Feature() = default;

  // Those that return bool are asked in the order of features.cpp, until one says that it has dealt with it.

  // Called while nothing is on screen, to open something: saved work, else the welcome sample.
  virtual void start() {}
  // Dropped, picked, pasted, or passed to hazroute.open. Throw InputError for a file that is yours but bad.
  // Read instances and spreadsheets through worker/file_content.hpp.
  virtual bool open_files(const std::vector<OpenedFile>& /*files*/) { return false; }
  // Whether a worker is still busy with the files that this took from a script, which waits. Throws if they
  // turn out to be bad.
  virtual bool still_opening() { return false; }
  // A call of window.hazroute: see host/page.hpp.
  virtual bool request(RequestId /*request*/, std::string_view /*name*/, std::string_view /*json*/) {
    return false;
  }
  // A link is being opened. Take it over if it has a section of yours; Links::show then shows its result as a
  // guest, if that is wanted. May throw InputError.
  virtual bool open_link(const Link& /*link*/) { return false; }
  // Share, and hazroute.shareUrl, are making this link to the screen. It may add, change or remove anything.
  virtual void add_to_link(Link& /*link*/) {}
  // At the start too.
  virtual void url_changed() {}
  virtual void storage_changed(std::string_view /*key*/) {}
  // The page is being closed or reloaded, and no worker will answer any more.
  virtual void leaving() {}
  // After every worker message, and before every frame. A hidden tab gets no frames, but gets this.
  virtual void update() {}

  // In each frame, in this order.
  virtual void adjust_theme(Theme& /*theme*/) {}
  virtual void list_commands(Commands& /*commands*/) {}
  // Before the views. Cut a strip off `room`, the ground between the bars, to dock something beside them.
  virtual void frame(Ui& /*ui*/, Area& /*room*/) {}
  // After everything else, dialogs included: for pointers, and for reading what the frame has drawn.
  virtual void overlay(Ui& /*ui*/, Area /*screen*/) {}

 protected:
  Browser& browser;
  Workspace& workspace;
  Shell& shell;
};

using SharedFeature = std::shared_ptr<Feature>;

struct Features {
  std::vector<SharedFeature> all{};      // In the order of their turns and their commands.
  std::vector<SharedFeature> readers{};  // Those that files are offered to, in order.
};

}  // namespace hazroute::web
