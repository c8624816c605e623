// The first and last slides of a part on either improvement step.
#pragma once

#include "features/inside/state/parts.hpp"
#include "routing/giant_tour.hpp"

namespace hazroute::web::inside {

inline Slide before_improvement(const Wording& say, const TracedMember& traced) {
  const std::vector<Tour> routes = tours_of(traced.unimproved());
  const std::string plan =
      drawing::count_words(count_of(routes), "route") + " of " + say.distance(say.length(routes)) + " in all";
  return {0,
          traced.trace().unimproved ? "The search starts from " + plan + "."
                                    : "A child is improved with a chance of " +
                                          drawing::percent_words(traced.parameters.local_search_rate) +
                                          ", and this one is not: it keeps its " + plan + ".",
          say.route_rows(routes),
          {"Before improvement", routes}};
}

// `effort` opens the sentence: "After 12 moves".
inline Slide after_improvement(const Wording& say, const TracedMember& traced, std::int32_t line,
                               const std::string& effort) {
  const std::vector<Tour> before = tours_of(traced.unimproved());
  const std::vector<Tour> routes = tours_of(traced.plan());
  const std::string from = say.distance(say.length(before));
  const std::string to = say.distance(traced.score().cost);
  return {line,
          effort +
              (from == to ? ", the plan stays at " + to : ", the plan has gone from " + from + " to " + to) +
              ", with " + drawing::count_words(count_of(routes), "route") + ".",
          say.route_rows(routes),
          {"After improvement", routes, {}, {}, before}};
}

}  // namespace hazroute::web::inside
