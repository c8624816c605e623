#include "features/links/view/links.hpp"

#include <algorithm>

#include "features/links/state/addresses.hpp"
#include "features/links/view/share_dialog.hpp"
#include "io/json.hpp"
#include "platform/icons.hpp"

namespace hazroute::web {

Link Links::link_to_screen() { return result_.link_to_screen(shell.view()); }

Link Links::whole_link() {
  Link link = link_to_screen();
  for (Feature* carrier : carriers_) carrier->add_to_link(link);
  return link;
}

void Links::show(const Link& link) {
  const ViewPosition view = result_.open(link);
  shell.close_screen();
  shell.maximise(view.maximised);
}

std::string Links::url_of(const Link& link) const { return link_url(page_address(browser), link); }

void Links::share(const Link& link) { open_share_dialog(browser, workspace, shell, link); }

void Links::open(std::string_view text) {
  const Link link = read_link(text);
  shell.close_dialog();
  const auto takes_it = [&link](Feature* carrier) { return carrier->open_link(link); };
  if (std::none_of(carriers_.begin(), carriers_.end(), takes_it)) show(link);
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
  if (!address_bar_.changed()) return;
  shell.close_dialog();
  shell.close_screen();
}

void Links::update() {
  result_.update();
  address_bar_.update();
}

void Links::list_commands(Commands& commands) {
  commands.push_back({.label = "Share",
                      .icon = icon::link,
                      .place = Place::bar_right,
                      .hint = "Copies a link to this moment of this run. It needs no server and no account.",
                      .act = [this] { share(whole_link()); }});
  commands.push_back(
      under_export(ExportRow::playable, "Web page",
                   {.label = "Save as web page",
                    .hint = "One file with the program and this result. It works without a network.",
                    .act = [this] { save_as_page(browser, workspace, link_fragment(whole_link())); }}));
  if (!workspace.shown().replay_waits()) return;
  commands.push_back({.label = "Replay the run",
                      .icon = icon::play,
                      .place = embed_of(browser.url()) ? Place::transport : Place::offer,
                      .hint = "This run is long, so the page has not started it by itself.",
                      .act = [this] { result_.replay(); }});
}

}  // namespace hazroute::web
