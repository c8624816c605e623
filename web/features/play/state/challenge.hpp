// A game with its instance, an attempt at it, and both as links.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "analysis/games.hpp"
#include "io/link/link.hpp"
#include "state/subject.hpp"

namespace hazroute::web {

// More than anyone would place by hand.
inline constexpr std::int32_t most_items_by_hand = 120;

// In the order of Game.
inline constexpr std::array<std::string_view, 3> game_names{"Load", "Route", "Pack"};

struct Challenge {
  Game game = Game::load;
  Subject subject{};  // Its instance is the game's own.
};

// A game under way is kept as one of these, without a name. Version 1 handed them in.
struct GameAttempt {
  std::string name{};
  Plan plan{};
};

// None where the subject has nothing for that game. `stops` are those of the vehicle to load.
std::optional<Challenge> make_challenge(Game game, const Subject& subject, const Tour& stops,
                                        TypeIndex type = 0);
bool same_challenge(const Challenge& a, const Challenge& b);

// The one verdict, for the student's board and the teacher's table. A route that has no load counts as one
// violation, and not as one for each of its items.
Judgement judge(const Challenge& challenge, const Plan& plan);
bool lacks_load(const Instance& instance, const Route& route);

// "Load · Waste round · 12 items".
std::string challenge_name(const Challenge& challenge);
// What to do, in a sentence or two.
std::string task_words(const Challenge& challenge);
// "4.2 m of the length", "237.8 km", "3 floors".
std::string score_words(const Challenge& challenge, double score);
// The score once it is solved; else what is wrong or left to do.
std::string result_words(const Challenge& challenge, const Judgement& judgement);

// It holds no plan, and opens as an assignment of this one game.
Link challenge_link(const Challenge& challenge);
Link attempt_link(const Challenge& challenge, const GameAttempt& attempt);
// None for other links. Both throw InputError for a damaged one.
std::optional<Challenge> challenge_in(const Link& link);
std::optional<GameAttempt> attempt_in(const Link& link);

}  // namespace hazroute::web
