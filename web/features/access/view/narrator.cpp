// Tells screen readers what the drawings show, and what has just happened.
#include <tuple>

#include "features/access/state/page_words.hpp"
#include "features/features.hpp"
#include "platform/mirror.hpp"
#include "state/proving.hpp"

namespace hazroute::web {
namespace {

// While the plan changes by itself. Each new table loses a screen reader its place.
constexpr double seconds_between_tables = 2;

class Narrator final : public Feature {
 public:
  using Feature::Feature;

  void overlay(Ui& ui, Area /*screen*/) override {
    const Player& player = workspace.player();
    const bool changing = player.playback().playing() && (!player.at_end() || player.computing());
    // A playing run would be talked over by its next moment.
    const std::string moment = changing ? "" : moment_words(player);
    if (shell.screen().empty() && player.stage().shown().plan && !moment.empty()) {
      const Landmark landmark("Narration");
      mirror_text(moment, {0, 0}, {1, 1});
      announce("moment", moment);
    }
    announce("trouble", workspace.trouble());
    for (const Notice& notice : workspace.notices().all()) {
      announce("notice " + notice.topic, notice.title + ". " + notice.text);
    }

    const Stage& stage = player.stage();
    // A screen hides the plan, and puts its own words into the mirror.
    const bool hidden = !shell.screen().empty();
    const bool bounded = stage.proving() != nullptr && !stage.proving()->running();
    const Shown shown =
        hidden ? Shown{-1, -1, false} : Shown{stage.plan_revision(), stage.vehicle(), bounded};
    waited_ += ui.seconds;
    if (shown == tabled_) return;
    if (!hidden && (changing || ImGui::IsAnyMouseDown()) && waited_ < seconds_between_tables) return;
    tabled_ = shown;
    waited_ = 0;
    browser.set_text_mirror(hidden ? "" : plan_tables(stage));
  }

 private:
  using Shown = std::tuple<std::int32_t, std::int32_t, bool>;

  Shown tabled_{-1, -1, false};
  double waited_ = 0;
};

}  // namespace

SharedFeature make_narrator(PageParts page) { return std::make_shared<Narrator>(page); }

}  // namespace hazroute::web
