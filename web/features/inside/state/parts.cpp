#include "features/inside/state/parts.hpp"

#include <algorithm>

#include "routing/giant_tour.hpp"

namespace hazroute::web::inside {
namespace {

// For a first member that neither savings nor Split made.
Part start_part(const Wording& say, const TracedMember& traced) {
  Part part{"Start",
            {"take a plan that already exists", "keep the loads that are still valid, and mend the rest"}};
  part.steps.emplace_back([&say, &traced] {
    const std::vector<Tour> routes = tours_of(traced.unimproved());
    return Slide{1,
                 "This member starts from " + drawing::count_words(count_of(routes), "valid route") + " of " +
                     say.distance(say.length(routes)) + " in all.",
                 say.route_rows(routes),
                 {"The starting plan", routes}};
  });
  return part;
}

}  // namespace

const Resident& TracedMember::resident(MemberId id) const {
  return *std::find_if(inside.residents.begin(), inside.residents.end(),
                       [id](const Resident& one) { return one.id == id; });
}

std::vector<Part> parts_of(const Wording& say, const TracedMember& traced) {
  const Trace& trace = traced.trace();
  const bool child = traced.inside.judged.has_value();
  if (!child && traced.inside.joined->migrant) return {admission_part(say, traced)};

  std::vector<Part> parts;
  if (child) {
    if (traced.parameters.population > 1) parts.push_back(tournament_part(say, traced));
    parts.push_back(trace.slice ? order_crossover_part(say, traced) : route_exchange_part(say, traced));
  } else if (!trace.split) {
    parts.push_back(trace.merges.empty() ? start_part(say, traced) : savings_part(say, traced));
  }
  if (trace.split) {
    parts.push_back(split_part(say, traced));
    if (traced.parameters.split == SplitKind::cutting) parts.push_back(cutting_part(say, traced));
  }
  if (child || trace.unimproved) {
    const bool moves = traced.parameters.improvement == ImprovementKind::local_search;
    parts.push_back(moves ? local_search_part(say, traced) : ruin_part(say, traced));
  }
  parts.push_back(admission_part(say, traced));
  return parts;
}

BarFigure ranking_figure(const Wording& say, const TracedMember& traced) {
  BarFigure figure{"Distance of each member's plan", "members, best first"};
  for (const Resident& one : traced.inside.residents) {
    figure.bars.push_back({ordinal(one.id), one.score.cost, say.score(one.score)});
  }
  return figure;
}

void tag_member(BarFigure& figure, MemberId member, Ink ink, const std::string& tag) {
  for (Bar& bar : figure.bars) {
    if (bar.label != ordinal(member)) continue;
    bar.ink = ink;
    bar.tag = tag;
  }
}

}  // namespace hazroute::web::inside
