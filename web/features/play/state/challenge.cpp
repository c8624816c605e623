#include "features/play/state/challenge.hpp"

#include <algorithm>
#include <cmath>

#include "features/links/state/screen_link.hpp"
#include "io/link/link_bytes.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"

namespace hazroute::web {
namespace {

constexpr const char* challenge_section = "challenge";
constexpr const char* attempt_section = "attempt";

std::int32_t item_count(const Instance& instance) {
  std::int32_t items = 0;
  for (const Customer& customer : instance.customers) items += count_of(customer.items);
  return items;
}

bool playable(Game game, const Instance& instance) {
  if (game == Game::routes) return !instance.customers.empty() && !has_mixed_fleet(instance);
  const std::int32_t items = item_count(instance);
  return items > 0 && items <= most_items_by_hand &&
         (game == Game::load || items == count_of(instance.customers));
}

}  // namespace

std::optional<Challenge> make_challenge(Game game, const Subject& subject, const Tour& stops,
                                        TypeIndex type) {
  Challenge challenge{game, {.instance = subject.instance, .title = subject.title, .units = subject.units}};
  const Instance& whole = *subject.instance;
  if (game != Game::routes) {
    challenge.subject.instance = std::make_shared<Instance>(
        game == Game::load ? load_instance(whole, stops, type) : floors_instance(whole, most_items_by_hand));
    challenge.subject.units = drawing::units_of(*challenge.subject.instance);
  }
  if (game == Game::floors && item_count(whole) > most_items_by_hand) {
    challenge.subject.story =
        "These are the instance's first " + std::to_string(most_items_by_hand) + " items.";
  }
  return playable(game, *challenge.subject.instance) ? std::optional(challenge) : std::nullopt;
}

bool same_challenge(const Challenge& a, const Challenge& b) {
  return a.game == b.game && *a.subject.instance == *b.subject.instance;
}

bool lacks_load(const Instance& instance, const Route& route) {
  const auto has_items = [&](CustomerIndex customer) { return !instance.customers[customer].items.empty(); };
  return route.placements.empty() && std::any_of(route.customers.begin(), route.customers.end(), has_items);
}

Judgement judge(const Challenge& challenge, const Plan& plan) {
  const Instance& instance = *challenge.subject.instance;
  Judgement judgement = judge(challenge.game, instance, plan);
  if (challenge.game != Game::routes) return judgement;
  std::vector<Violation>& violations = judgement.violations;
  // The checker numbers the routes without the empty ones.
  for (std::int32_t number = 0; const Route& route : plan.routes) {
    if (route.customers.empty() && route.placements.empty()) continue;
    const std::int32_t index = number++;
    if (!lacks_load(instance, route)) continue;
    std::erase_if(violations, [index](const Violation& one) {
      return one.kind == ViolationKind::item_missing && one.route == index;
    });
    // A route that is too heavy has its reason already.
    if (std::any_of(violations.begin(), violations.end(), [index](auto& one) { return one.route == index; }))
      continue;
    violations.push_back({ViolationKind::item_missing, "Vehicle " + std::to_string(number) + " has no load.",
                          index, route.customers});
  }
  return judgement;
}

std::string challenge_name(const Challenge& challenge) {
  const Instance& instance = *challenge.subject.instance;
  return std::string(game_names[static_cast<std::size_t>(challenge.game)]) + " · " + challenge.subject.title +
         " · " +
         (challenge.game == Game::routes ? drawing::count_words(count_of(instance.customers), "customer")
                                         : drawing::count_words(item_count(instance), "item"));
}

std::string task_words(const Challenge& challenge) {
  const Instance& instance = *challenge.subject.instance;
  if (challenge.game == Game::routes) {
    return "Click customers in the order of visit, and the depot to end a route. Serve all " +
           std::to_string(instance.customers.size()) + " by the shortest routes.";
  }
  const std::string items = drawing::count_words(item_count(instance), "item");
  std::string words = challenge.game == Game::load
                          ? "Load " + items + " on as little of the floor's length as you can."
                          : "Pack " + items + " onto as few floors as you can.";
  if (instance.unloading_order) {
    words += instance.service == Service::delivery
                 ? " No later stop's item may stand between an item and the door."
                 : " No earlier stop's item may stand between an item and the door.";
  }
  return challenge.subject.story.empty() ? words : words + " " + challenge.subject.story;
}

std::string score_words(const Challenge& challenge, double score) {
  if (challenge.game == Game::routes) return drawing::cost_words(score, challenge.subject.units);
  if (challenge.game == Game::floors) return drawing::count_words(std::llround(score), "floor");
  return drawing::length_words(*challenge.subject.instance, Length(std::llround(score * thousandths))) +
         " of length";
}

std::string result_words(const Challenge& challenge, const Judgement& judgement) {
  if (judgement.solved()) return score_words(challenge, judgement.score);
  if (!judgement.violations.empty()) return drawing::count_words(count_of(judgement.violations), "violation");
  return std::to_string(judgement.done) + " of " +
         drawing::count_words(judgement.total, challenge.game == Game::routes ? "customer" : "item");
}

Link challenge_link(const Challenge& challenge) {
  Link link = link_of(challenge.subject);
  LinkWriter out;
  out.number(static_cast<std::int64_t>(challenge.game));
  link.sections[challenge_section] = out.take();
  return link;
}

Link attempt_link(const Challenge& challenge, const GameAttempt& attempt) {
  Link link = challenge_link(challenge);
  link.shown = attempt.plan;
  LinkWriter out;
  out.text(attempt.name);
  link.sections[attempt_section] = out.take();
  return link;
}

std::optional<Challenge> challenge_in(const Link& link) {
  const auto section = link.sections.find(challenge_section);
  if (section == link.sections.end()) return std::nullopt;
  const std::int32_t game = LinkReader(section->second).count(255);
  if (game > static_cast<std::int32_t>(Game::floors)) {
    throw InputError("", "This challenge is a game that this version of hazroute lacks", "Reload the page.");
  }
  Challenge challenge{static_cast<Game>(game), subject_of(link)};
  if (!playable(challenge.game, *challenge.subject.instance)) refuse_damaged_link();
  return challenge;
}

std::optional<GameAttempt> attempt_in(const Link& link) {
  const auto section = link.sections.find(attempt_section);
  if (section == link.sections.end()) return std::nullopt;
  if (!link.shown) refuse_damaged_link();
  return GameAttempt{LinkReader(section->second).text(), *link.shown};
}

}  // namespace hazroute::web
