// Playing by hand against the solver, on the instance on screen.
#include <algorithm>
#include <array>

#include "features/features.hpp"
#include "features/play/state/games.hpp"
#include "features/play/view/match_view.hpp"
#include "platform/icons.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

class Play final : public Feature {
 public:
  Play(PageParts page, std::function<void(const Challenge&)> set_as_homework)
      : Feature(page), set_as_homework_(std::move(set_as_homework)) {}

  void list_commands(Commands& commands) override {
    commands.push_back(under_learn({.id = "try-it",
                                    .label = "By hand",
                                    .icon = icon::hand_pointer_o,
                                    .hint = "Load a vehicle or build routes by hand, against the solver.",
                                    .on = open_,
                                    .act = [this] { open_ ? shell.close_screen() : open_own(); }}));
    if (open_ && view_) {
      commands.push_back({.id = "undo",
                          .label = "Undo",
                          .icon = icon::undo,
                          .hint = "The last move",
                          .enabled = view_->match()->hand().can_undo(),
                          .keys = ImGuiMod_Ctrl | ImGuiKey_Z,
                          .act = [match = view_->match()] { match->hand().undo(); }});
    }
  }

  void update() override { games_.update(); }

  // The screen shows a solution only to the one who made it, so its link is the challenge alone.
  void add_to_link(Link& link) override {
    if (open_ && view_) link = challenge_link(view_->match()->challenge());
  }

 private:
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
    tab_ = is_own(challenge) ? std::optional(challenge.game) : std::nullopt;
    lists_games_ = !games_.under_way().empty();
    show_screen();
  }

  void show_screen() {
    shell.close_drawer();
    shell.open_screen({.title = tab_ ? "By hand" : "By hand: " + games_.match()->challenge().subject.title,
                       .draw = [this](Ui& ui, Area area) { draw(ui, area); },
                       .closed = [this] { open_ = false; }});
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
      paragraph(ui, "This browser cannot keep your moves.", Font::small, theme.warning);
    }
    view_->draw_standing(ui);
    gap(ui, 0.5F);
    if (button(ui, "Set as homework", {.icon = icon::pencil, .hint = "Adds this game to your assignment."}))
      shell.later([this, challenge = view_->match()->challenge()] { set_as_homework_(challenge); });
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

  std::function<void(const Challenge&)> set_as_homework_;
  Games games_{workspace.pool()};
  std::array<std::optional<Challenge>, game_names.size()> own_;  // Of the instance on screen.
  std::optional<Game> tab_;                                      // None for any other challenge.
  std::optional<MatchView> view_;                                // None at a tab without a game.
  bool lists_games_ = false;  // Settled with the board, so that a first move does not shift the panel.
  bool open_ = false;
};

}  // namespace

SharedFeature make_play(PageParts page, std::function<void(const Challenge&)> set_as_homework) {
  return std::make_shared<Play>(page, std::move(set_as_homework));
}

}  // namespace hazroute::web
