// Playing by hand against the solver: the screen, challenges and attempts as links, and a class's results.
#include <algorithm>
#include <array>

#include "features/features.hpp"
#include "features/links/view/links.hpp"
#include "features/play/view/class_table.hpp"
#include "features/play/view/match_view.hpp"
#include "io/encoding.hpp"
#include "io/sheet/xlsx.hpp"
#include "io/strings.hpp"
#include "model/error.hpp"
#include "platform/icons.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view own_title = "Try it by hand";
constexpr std::string_view class_title = "Class results";
// In the order of Game.
constexpr std::array<std::string_view, 3> game_names{"Load", "Route", "Pack"};

bool holds_attempt(const std::vector<std::string_view>& links) {
  return std::any_of(links.begin(), links.end(), [](std::string_view link) {
    try {
      return attempt_in(read_link(link)).has_value();
    } catch (const InputError&) {
      return false;
    }
  });
}

class Play final : public Feature {
 public:
  Play(PageParts page, Links& links) : Feature(page), links_(links) {}

  void list_commands(Commands& commands) override {
    commands.push_back({.label = "Try it",
                        .icon = icon::hand_pointer_o,
                        .place = Place::bar_right,
                        .hint = "Load a vehicle or build routes by hand, against the solver.",
                        .on = open_,
                        .act = [this] { open_ && !borrowed_ ? shell.close_screen() : open_own(); }});
  }

  void update() override {
    for (const std::unique_ptr<MatchView>& view : own_) {
      if (view) view->match().update();
    }
    if (borrowed_) borrowed_->match().update();
  }

  // The screen shows a solution only to the one who made it, so its link is the challenge alone.
  void add_to_link(Link& link) override {
    if (open_ && shown() != nullptr) link = challenge_link(shown()->match().challenge());
  }

  bool open_link(const Link& link) override {
    const std::optional<Challenge> challenge = challenge_in(link);
    if (!challenge) return false;
    open_borrowed(*challenge, attempt_in(link));
    guest_ = workspace.show_guest(GuestKind::link, challenge->subject, setup_of(Preset::tuned).spec,
                                  [this] { shell.close_screen(); });
    return true;
  }

  // Several links at once are a class's attempts, and so is one while their table is open.
  bool open_files(const std::vector<OpenedFile>& files) override {
    std::string text;
    for (const OpenedFile& file : files) {
      const bool may_hold_links = has_text(file.bytes, "#v") && !sheet::is_workbook(file.bytes);
      if (may_hold_links) text += decode_text(file.bytes) + "\n";
    }
    const std::vector<std::string_view> links = links_in(text);
    const bool listing = shell.dialog() == class_title;
    if (!listing && (links.size() < 2 || !holds_attempt(links))) return false;
    if (links.empty())
      workspace.notices().news("No link in that", "Paste the whole address of each attempt.");
    results_.add(text, open_ && shown() != nullptr ? &shown()->match().challenge() : nullptr);
    open_results();
    return true;
  }

 private:
  MatchView* shown() { return borrowed_ ? borrowed_.get() : own_[static_cast<std::size_t>(game_)].get(); }

  // The games of the instance on screen. Those that are unchanged keep the visitor's moves.
  void open_own() {
    const std::shared_ptr<const Plan> plan = workspace.best_plan();
    const Route* route = workspace.stage().route();
    if (route == nullptr && plan && !plan->routes.empty()) route = &plan->routes.front();
    for (const Game game : {Game::floors, Game::routes, Game::load}) {
      std::unique_ptr<MatchView>& view = own_[static_cast<std::size_t>(game)];
      const auto challenge =
          make_challenge(game, workspace.subject(), route != nullptr ? route->customers : Tour{});
      if (view && challenge && same_challenge(view->match().challenge(), *challenge)) continue;
      view = challenge ? std::make_unique<MatchView>(workspace.pool(), *challenge) : nullptr;
      if (view) game_ = game;
    }
    borrowed_.reset();
    if (shown() == nullptr) game_ = Game::routes;
    show(std::string(own_title));
  }

  void open_borrowed(const Challenge& challenge, const std::optional<Attempt>& attempt) {
    borrowed_ = std::make_unique<MatchView>(workspace.pool(), challenge, attempt ? attempt->plan : Plan{});
    if (attempt) name_ = attempt->name;
    show((attempt ? attempt->name + "'s attempt: " : "Challenge: ") + challenge.subject.title);
  }

  void show(std::string title) {
    shell.close_drawer();
    shell.open_screen({.title = std::move(title),
                       .draw = [this](Ui& ui, Area area) { draw(ui, area); },
                       .closed =
                           [this] {
                             open_ = false;
                             guest_.leave();
                           }});
    open_ = true;
  }

  void draw(Ui& ui, Area area) {
    const Theme& theme = ui.theme;
    const bool upright = area.height() > area.width();
    const Area side = upright ? area.cut_bottom(std::round(area.height() * 0.36F))
                              : area.cut_right(std::min(theme.space * 42, area.width() * 0.4F));
    upright ? area.cut_bottom(theme.space) : area.cut_right(theme.space * 1.5F);
    draw_card(theme, area);
    draw_card(theme, side);
    MatchView* view = shown();
    {
      const Region region("board", area.inset(ui.narrow ? theme.space : theme.padding, theme.space));
      if (view != nullptr) view->draw_board(ui, remaining_area());
    }
    const Region region("side", side.inset(theme.padding, theme.space * 1.5F), true);
    if (!borrowed_) {
      const auto clicked =
          segmented(ui, game_names, static_cast<std::int32_t>(game_), ImGui::GetContentRegionAvail().x);
      if (clicked) game_ = static_cast<Game>(*clicked);
      gap(ui, 0.5F);
    }
    if (view == nullptr) {
      return paragraph(ui,
                       "This game needs items to place, and at most " + std::to_string(most_items_by_hand) +
                           " in one vehicle. Solve an instance that has some.",
                       Font::body, theme.muted);
    }
    view->draw_standing(ui);
    draw_sharing(ui, view->match());
  }

  void draw_sharing(const Ui& ui, Match& match) {
    section(ui, "In class");
    const auto share = [this](const Link& link) { shell.later([this, link] { links_.share(link); }); };
    const float room = ImGui::GetContentRegionAvail().x - button_width(ui, "Hand in") - ui.theme.space;
    if (const auto name = text_field(ui, "Your name", name_, room, "Your name")) name_ = trimmed(*name);
    ImGui::SameLine(0, ui.theme.space);
    if (button(
            ui, "Hand in",
            {.enabled = !match.hand().packing(), .hint = "Copies a link to your attempt, with your name."})) {
      if (name_.empty()) {
        workspace.notices().news("Type your name first", "The teacher's table lists attempts by name.");
      } else {
        share(attempt_link(match.challenge(), {name_, match.hand().plan()}));
      }
    }
    if (button(ui, "Share challenge", {.hint = "Copies a link to this game, without any solution."}))
      share(challenge_link(match.challenge()));
    ImGui::SameLine(0, ui.theme.space);
    if (button(ui, class_title, {.hint = "Paste a class's attempts, and get them checked and ranked."}))
      shell.later([this] { open_results(); });
  }

  void open_results() {
    if (shell.dialog() == class_title) return;
    shell.open_dialog({.title = std::string(class_title),
                       .body = [this](Ui& ui) { draw_results(ui); },
                       .footer =
                           [this](Ui& ui) {
                             const bool any = !results_.rows().empty();
                             if (button(ui, "Download CSV",
                                        {.icon = icon::download, .look = Look::primary, .enabled = any})) {
                               browser.download("class-results.csv", "text/csv", results_.csv());
                             }
                             ImGui::SameLine();
                             if (button(ui, "Clear the table", {.enabled = any})) results_ = {};
                           }});
  }

  void draw_results(const Ui& ui) {
    help(ui,
         "Paste the attempts' links, as many at once as you like: a mail, a chat or a column of cells will "
         "do. "
         "Each is checked again here. A row opens its attempt.");
    if (text_area(ui, "Attempts", pasted_, {ImGui::GetContentRegionAvail().x, ui.theme.space * 7},
                  "Paste here") &&
        !links_in(pasted_).empty()) {
      shell.later([this, text = std::exchange(pasted_, {})] { open_files({{.bytes = text}}); });
    }
    const ClassRow* row = draw_class_table(ui, results_);
    if (row == nullptr || !row->challenge) return;
    shell.later([this, challenge = *row->challenge, attempt = row->attempt] {
      shell.close_dialog();
      open_borrowed(challenge, attempt);
    });
  }

  Links& links_;
  std::array<std::unique_ptr<MatchView>, game_names.size()> own_;
  std::unique_ptr<MatchView> borrowed_;  // From a link.
  Guest guest_;                          // The instance of that link, which lies behind its game.
  Game game_ = Game::load;
  bool open_ = false;
  std::string name_;
  ClassResults results_;
  std::string pasted_;
};

}  // namespace

SharedFeature make_play(PageParts page, Links& links) { return std::make_shared<Play>(page, links); }

}  // namespace hazroute::web
