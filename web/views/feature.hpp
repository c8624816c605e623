// A part of the page that plugs into the shell. It is a folder under web/features, which the build finds:
//
//   class Share final : public Feature {
//    public:
//     using Feature::Feature;
//     void list_commands(Commands& commands) override {
//       commands.push_back({.label = "Share", .place = Place::bar_right, .act = [this] { ... }});
//     }
//   };
//   const Registration<Share> registration(50);
//
// What needs no ImGui goes in a folder under web/state, where it is tested natively.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "host/page.hpp"
#include "state/workspace.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

// An InputError that leaves any of these, or a command, is shown to the visitor as a notice.
class Feature {
 public:
  Feature(Browser& browser, Workspace& workspace, Shell& shell)
      : browser(browser), workspace(workspace), shell(shell) {}
  Feature(const Feature&) = delete;
  Feature& operator=(const Feature&) = delete;
  virtual ~Feature() = default;

  // Those that return bool are asked by rising rank, until one says that it has dealt with it.

  // Chooses what the page opens with: a link (rank 50), saved work (80), else the welcome sample (90).
  virtual bool start() { return false; }
  // Dropped, picked, pasted, or passed to hazroute.open. Throw InputError for a file that is yours but bad.
  virtual bool open_files(const std::vector<OpenedFile>& /*files*/) { return false; }
  // A call of window.hazroute: see host/page.hpp.
  virtual bool request(RequestId /*request*/, std::string_view /*name*/, std::string_view /*json*/) {
    return false;
  }
  virtual void url_changed() {}
  virtual void storage_changed(std::string_view /*key*/) {}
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

struct FeatureKind {
  int rank = 0;
  std::unique_ptr<Feature> (*make)(Browser&, Workspace&, Shell&) = nullptr;
};

std::vector<FeatureKind>& feature_kinds();

// The rank orders the features' turns and their commands. Give each its own.
template <typename Kind>
struct Registration {
  explicit Registration(int rank) noexcept {
    feature_kinds().push_back({rank, [](Browser& browser, Workspace& workspace, Shell& shell) {
                                 return std::unique_ptr<Feature>(new Kind(browser, workspace, shell));
                               }});
  }
};

}  // namespace hazroute::web
