#include "features/links/view/links.hpp"

#include <algorithm>
#include <utility>

#include "features/links/state/addresses.hpp"
#include "features/links/view/share_dialog.hpp"
#include "io/json.hpp"
#include "platform/icons.hpp"

namespace hazroute::web {
namespace {

// Before every feature that reads files, since a link is no file of theirs.
const Registration<Links> links_registration(5);

// Puts Share at the bar's right end.
class ShareCommands final : public Feature {
 public:
  using Feature::Feature;
  void list_commands(Commands& commands) override { shell.feature<Links>()->list_share_commands(commands); }
};

const Registration<ShareCommands> commands_registration(50);

}  // namespace

Link Links::link_to_screen() { return result_.link_to_screen(shell.view()); }

Link Links::whole_link() {
  Link link = link_to_screen();
  for (Feature* feature : shell.features()) {
    if (auto* carrier = dynamic_cast<LinkCarrier*>(feature)) carrier->add_to_link(link);
  }
  return link;
}

void Links::show(const Link& link) {
  const ViewPosition view = result_.open(link);
  shell.close_screen();
  shell.maximise(shell.pane(view.maximised) != nullptr ? view.maximised : "");
}

std::string Links::url_of(const Link& link) const { return link_url(page_address(browser), link); }

void Links::share(const Link& link) { open_share_dialog(browser, workspace, shell, link); }

void Links::open(std::string_view text) {
  const Link link = read_link(text);
  shell.close_dialog();
  const bool taken = std::any_of(shell.features().begin(), shell.features().end(), [&](Feature* feature) {
    auto* carrier = dynamic_cast<LinkCarrier*>(feature);
    return carrier != nullptr && carrier->open_link(link);
  });
  if (!taken) show(link);
}

void Links::open_address() {
  open(browser.url());
  addressed_ = workspace.subject().instance;
}

bool Links::start() {
  if (!is_link(browser.url())) return false;
  open_address();
  // A link without an instance leaves it to the other features what lies behind its screen.
  return workspace.subject().lineage != 0;
}

bool Links::open_files(const std::vector<OpenedFile>& files) {
  if (files.size() != 1 || !is_link(files[0].bytes)) return false;
  open(files[0].bytes);
  return true;
}

bool Links::request(RequestId request, std::string_view name, std::string_view /*json*/) {
  if (name != "shareUrl") return false;
  browser.reply(request, json_string(url_of(whole_link())));
  return true;
}

void Links::url_changed() {
  if (is_link(browser.url())) {
    if (!addressed_) {
      home_ =
          Home{workspace.subject(), workspace.setup(), workspace.run(), workspace.best_plan(), shell.view()};
    }
    open_address();
  } else if (std::exchange(addressed_, nullptr)) {
    go_home();
  }
}

void Links::go_home() {
  shell.close_dialog();
  shell.close_screen();
  if (!home_) {
    for (Feature* feature : shell.features()) {
      if (feature->start()) break;
    }
    return;
  }
  const Home home = *std::exchange(home_, std::nullopt);
  if (home.run) {
    workspace.show_run(home.run);
  } else {
    workspace.open(home.subject, home.setup);
  }
  if (workspace.adopt(home.plan) && !home.run) workspace.player().pin(home.plan, "Best plan");
  shell.restore(home.view);
}

void Links::update() {
  result_.update();
  if (!addressed_ || addressed_ == workspace.subject().instance) return;
  const bool filled_in = addressed_->customers.empty();
  addressed_ = filled_in ? workspace.subject().instance : nullptr;
  // The visitor has moved on, so a reload must not bring the link back. Back does.
  if (!filled_in) browser.set_fragment("", History::push);
}

void Links::list_share_commands(Commands& commands) {
  commands.push_back({.label = "Share",
                      .icon = icon::link,
                      .place = Place::bar_right,
                      .hint = "Copies a link to this moment of this run. It needs no server and no account.",
                      .act = [this] { share(whole_link()); }});
  commands.push_back({.label = "Save as web page",
                      .icon = icon::file_o,
                      .place = Place::bar_right,
                      .group = "Export",
                      .hint = "One file with the program and this result. It works without a network.",
                      .act = [this] { save_as_page(browser, workspace, link_fragment(whole_link())); }});
  if (!result_.replay_waits()) return;
  commands.push_back({.label = "Replay the run",
                      .icon = icon::play,
                      .place = embed_of(browser.url()) ? Place::transport : Place::offer,
                      .hint = "This run is long, so the page has not started it by itself.",
                      .act = [this] { result_.replay(); }});
}

}  // namespace hazroute::web
