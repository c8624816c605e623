// Playing by hand against the solver: the screen, challenges and attempts as links, and a class's results.
#include <algorithm>
#include <array>

#include "features/features.hpp"
#include "features/links/view/links.hpp"
#include "features/play/state/games.hpp"
#include "features/play/view/class_dialog.hpp"
#include "features/play/view/match_view.hpp"
#include "io/encoding.hpp"
#include "io/sheet/xlsx.hpp"
#include "platform/icons.hpp"
#include "text/strings.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

class Play final : public Feature {
 public:
  Play(PageParts page, Links& links) : Feature(page), links_(links) {}

  void list_commands(Commands& commands) override {
    commands.push_back(under_learn({.id = "try-it",
                                    .label = "By hand",
                                    .icon = icon::hand_pointer_o,
                                    .hint = "Load a vehicle or build routes by hand, against the solver.",
                                    .on = open_,
                                    .act = [this] { open_ ? shell.close_screen() : open_own(); }}));
    commands.push_back(under_learn(
        {.label = std::string(class_title), .icon = icon::list_ol, .hint = class_hint, .act = [this] {
           class_dialog_.open();
         }}));
    if (open_ && view_) {
      commands.push_back({.id = "undo",
                          .label = "Undo",
                          .icon = icon::undo,
                          .hint = "The last move",
                          .enabled = view_->match()->hand().can_undo(),
                          .keys = ImGuiMod_Ctrl | ImGuiKey_Z,
                          .act = [match = view_->match()] { match->hand().undo(); }});
    }
    if (!open_ && !tab_ && view_ && view_->match()->hand().touched()) {
      commands.push_back({.label = "Back to the challenge",
                          .icon = icon::hand_pointer_o,
                          .place = Place::offer,
                          .hint = "Your moves are kept. By hand lists all your games under way.",
                          .act = [this] { show_match(); }});
    }
  }

  void update() override { games_.update(); }

  void storage_changed(std::string_view /*key*/) override {
    if (class_dialog_.is_open()) results_.load();
  }

  // The screen shows a solution only to the one who made it, so its link is the challenge alone.
  void add_to_link(Link& link) override {
    if (open_ && view_) link = challenge_link(view_->match()->challenge());
  }

  bool open_link(const Link& link) override {
    const std::optional<Challenge> challenge = challenge_in(link);
    if (!challenge) return false;
    if (const std::optional<Attempt> attempt = attempt_in(link)) {
      results_.add("#" + link_fragment(link), own_challenges());
      games_.look_at(*challenge, *attempt);
    } else {
      games_.play(*challenge);
    }
    own_ = {};
    show_match();
    guest_ = workspace.show_guest(GuestKind::link, challenge->subject, setup_of(Preset::tuned).spec,
                                  [this] { shell.close_screen(); });
    return true;
  }

  // Attempts go into the class's table, and so does any link while that is open.
  bool open_files(const std::vector<OpenedFile>& files) override {
    std::string text;
    for (const OpenedFile& file : files) {
      const bool may_hold_links = has_text(file.bytes, "#v") && !sheet::is_workbook(file.bytes);
      if (may_hold_links) text += decode_text(file.bytes) + "\n";
    }
    const std::size_t links = links_in(text).size();
    const bool opens_one = links == 1 && files[0].by_script;
    if (!class_dialog_.is_open() && (opens_one || !holds_attempt(text))) return false;
    if (links == 0) workspace.notices().news("No link in that", "Paste the whole address of each attempt.");
    results_.add(text, own_challenges());
    class_dialog_.open();
    return true;
  }

 private:
  // Those that a class is most likely to have been set.
  [[nodiscard]] std::vector<Challenge> own_challenges() const {
    std::vector<Challenge> challenges = games_.challenges_begun();
    if (view_ && games_.author().empty()) challenges.insert(challenges.begin(), view_->match()->challenge());
    return challenges;
  }

  // The games of the instance on screen, at the one that was played last.
  void open_own() {
    const std::shared_ptr<const Plan> plan = workspace.best_plan();
    const Route* route = workspace.stage().route();
    if (route == nullptr && plan && !plan->routes.empty()) route = &plan->routes.front();
    for (std::size_t game = 0; game < own_.size(); ++game) {
      own_[game] =
          make_challenge(static_cast<Game>(game), workspace.subject(),
                         route != nullptr ? route->customers : Tour{}, route != nullptr ? route->type : 0);
    }
    const std::vector<Challenge> begun = games_.challenges_begun();
    const auto latest = std::find_if(begun.begin(), begun.end(), [this](auto& one) { return is_own(one); });
    choose_tab(latest != begun.end() ? latest->game : (own(Game::load) ? Game::load : Game::routes));
    show_screen();
  }

  [[nodiscard]] const std::optional<Challenge>& own(Game game) const {
    return own_[static_cast<std::size_t>(game)];
  }

  [[nodiscard]] bool is_own(const Challenge& challenge) const {
    const std::optional<Challenge>& mine = own(challenge.game);
    return mine && same_challenge(*mine, challenge);
  }

  void choose_tab(Game game) {
    tab_ = game;
    view_.reset();
    if (const std::optional<Challenge>& challenge = own(game)) {
      games_.play(*challenge);
      view_.emplace(games_.match());
    }
    lists_games_ = !games_.under_way().empty();
  }

  // The one that Games has put on the board.
  void show_match() {
    view_.emplace(games_.match());
    const Challenge& challenge = games_.match()->challenge();
    tab_ = games_.author().empty() && is_own(challenge) ? std::optional(challenge.game) : std::nullopt;
    lists_games_ = !games_.under_way().empty();
    show_screen();
  }

  void show_screen() {
    std::string title = "By hand";
    if (!tab_) {
      title = (games_.author().empty() ? "Challenge: " : games_.author() + "'s attempt: ") +
              games_.match()->challenge().subject.title;
    }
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
    {
      const Region region("board", area.inset(ui.narrow ? theme.space : theme.padding, theme.space));
      if (view_) view_->draw_board(ui, remaining_area());
    }
    const Region region("side", side.inset(theme.padding, theme.space * 1.5F), true);
    if (tab_) {
      const auto clicked =
          segmented(ui, game_names, static_cast<std::int32_t>(*tab_), remaining_area().width());
      if (clicked) shell.later([this, game = static_cast<Game>(*clicked)] { choose_tab(game); });
      gap(ui, 0.5F);
    }
    draw_games_under_way(ui);
    if (!view_ && tab_ == Game::routes) {
      return paragraph(
          ui, "This game is for a fleet of one type. On the map, you can drag a stop onto another vehicle.",
          Font::body, theme.muted);
    }
    if (!view_) {
      return paragraph(ui,
                       "This game needs items to place, and at most " + std::to_string(most_items_by_hand) +
                           " in one vehicle. Solve an instance that has some.",
                       Font::body, theme.muted);
    }
    if (!games_.stored()) {
      paragraph(ui, "This browser cannot keep your moves. Hand in, and keep the link, before you leave.",
                Font::small, theme.warning);
    }
    view_->draw_standing(ui);
    draw_sharing(ui, *view_->match());
  }

  void draw_games_under_way(const Ui& ui) {
    if (!lists_games_) return;
    constexpr std::string_view label = "Games under way";
    if (const Menu menu(ui, label, dropdown_button(ui, label, label, remaining_area().width()), 46); menu) {
      for (std::int32_t number = 0; const KeptLink& game : games_.under_way()) {
        if (!menu_row(ui, std::to_string(++number) + ". " + game.title,
                      {.on = view_ && games_.is_on_board(game)}))
          continue;
        shell.later([this, game] {
          games_.resume(game);
          show_match();
        });
      }
    }
    gap(ui, 0.5F);
  }

  void draw_sharing(const Ui& ui, Match& match) {
    section(ui, "In class");
    const auto share = [this](const Link& link) { shell.later([this, link] { links_.share(link); }); };
    const std::string& name = games_.player_name();
    const float room = remaining_area().width() - button_width(ui, "Hand in") - ui.theme.space;
    if (const auto typed = text_field(ui, "Your name", name, room, "Your name"))
      games_.set_player_name(*typed);
    ImGui::SameLine(0, ui.theme.space);
    if (button(
            ui, "Hand in",
            {.enabled = !match.hand().packing(), .hint = "Copies a link to your attempt, with your name."})) {
      if (name.empty()) {
        workspace.notices().news("Type your name first", "The teacher's table lists attempts by name.");
      } else {
        share(attempt_link(match.challenge(), {name, match.hand().plan()}));
      }
    }
    if (button(ui, "Share challenge", {.hint = "Copies a link to this game, without any solution."}))
      share(challenge_link(match.challenge()));
    ImGui::SameLine(0, ui.theme.space);
    if (button(ui, class_title, {.hint = class_hint})) shell.later([this] { class_dialog_.open(); });
  }

  Links& links_;
  Games games_{workspace.pool()};
  ClassResults results_{browser};
  ClassDialog class_dialog_{browser, shell, results_,
                            [this](const std::string& text) { open_files({{.bytes = text}}); },
                            [this](const Challenge& challenge, const Attempt& attempt) {
                              games_.look_at(challenge, attempt);
                              show_match();
                            }};
  std::array<std::optional<Challenge>, game_names.size()> own_;  // Of the instance on screen.
  std::optional<Game> tab_;                                      // None for any other challenge.
  std::optional<MatchView> view_;                                // None at a tab without a game.
  bool lists_games_ = false;  // Settled with the board, so that a first move does not shift the panel.
  Guest guest_;               // The instance of a link, which lies behind its game.
  bool open_ = false;
};

}  // namespace

SharedFeature make_play(PageParts page, Links& links) { return std::make_shared<Play>(page, links); }

}  // namespace hazroute::web
