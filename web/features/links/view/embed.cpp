// The page inside someone else's: only the chosen views, controls and steps.
#include <utility>

#include "features/features.hpp"
#include "features/links/state/addresses.hpp"
#include "features/links/view/links.hpp"
#include "platform/icons.hpp"

namespace hazroute::web {
namespace {

class Embedding final : public Feature {
 public:
  Embedding(PageParts page, Links& links) : Feature(page), links_(links) {}

  // The shell is whole, and the link is open, by the first update.
  void update() override {
    if (!embed_) return;
    if (!std::exchange(arranged_, true)) arrange();
    if (autoplay_due_ && workspace.shown().replay_waits()) workspace.play();
    if (autoplay_due_ && workspace.player().timeline().end() > embed_->from.value_or(0)) {
      autoplay_due_ = false;
      workspace.stage().select({});
      workspace.player().present();
    }
  }

  void list_commands(Commands& commands) override {
    if (!embed_) return;
    commands.push_back({.label = "Open in hazroute",
                        .icon = icon::external_link,
                        .place = Place::transport,
                        .hint = "The whole page at this moment, in a new tab.",
                        .icon_only = true,
                        .act = [this] { browser.open_link(links_.url_of(links_.link_to_screen())); }});
  }

 private:
  void arrange() {
    shell.chrome() = {.top_bar = false,
                      .story = embed_->story,
                      .transport = embed_->timeline,
                      .pane_actions = embed_->pane_buttons,
                      .panes = embed_->views,
                      .first_position = embed_->from,
                      .last_position = embed_->to};
    shell.maximise({});
    autoplay_due_ = embed_->autoplay && !browser.prefers_reduced_motion();
    Player& player = workspace.player();
    const std::optional<std::int32_t> moment = player.view().moment;
    if (embed_->from && moment && *moment < *embed_->from) player.seek(*embed_->from);
    if (embed_->to && (!moment || *moment > *embed_->to)) player.seek(*embed_->to);
  }

  Links& links_;
  std::optional<Embed> embed_ = embed_of(browser.url());
  bool arranged_ = false;
  bool autoplay_due_ = false;
};

}  // namespace

SharedFeature make_embedding(PageParts page, Links& links) {
  return std::make_shared<Embedding>(page, links);
}

}  // namespace hazroute::web
