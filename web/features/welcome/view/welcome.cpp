// The first visit: it plays the welcome sample, and at rest offers what to do next.
#include "features/features.hpp"
#include "features/lessons/view/lessons.hpp"
#include "platform/icons.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view welcome_sample = "welcome";

class Welcome final : public Feature {
 public:
  Welcome(PageParts page, lessons::Lessons& lessons) : Feature(page), lessons_(lessons) {}

  void start() override { workspace.open_sample(welcome_sample); }

  void list_commands(Commands& commands) override {
    if (workspace.subject().sample != welcome_sample) return;
    rested_ = rested_ || (!workspace.player().presenting() && !workspace.stage().loading().playing());
    if (!rested_) return;
    commands.push_back(
        {.label = "Replay", .icon = icon::repeat, .place = Place::offer, .act = [this] { replay(); }});
    commands.push_back({.label = "Use your own data",
                        .icon = icon::upload,
                        .place = Place::offer,
                        .hint = "Open a spreadsheet or an instance file. Nothing leaves this browser.",
                        .act = [this] { browser.pick_files(); }});
    commands.push_back(lessons_.offer());
  }

 private:
  void replay() {
    workspace.stage().select({});
    workspace.stage().choose_vehicle(0);
    if (workspace.player().timeline().end() > 0) {
      workspace.player().present();
    } else {
      workspace.solve();
    }
  }

  lessons::Lessons& lessons_;
  bool rested_ = false;
};

}  // namespace

SharedFeature make_welcome(PageParts page, lessons::Lessons& lessons) {
  return std::make_shared<Welcome>(page, lessons);
}

}  // namespace hazroute::web
