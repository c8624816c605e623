#include "features/inside/state/chapters.hpp"

#include <algorithm>

#include "routing/giant_tour.hpp"

namespace hazroute::web::inside {
namespace {

// For a first member that neither savings nor Split made.
Chapter start_chapter(const Narrator& say, const Making& making) {
  Chapter chapter{
      "Start", {"take a plan that already exists", "keep the loads that are still valid, and mend the rest"}};
  chapter.steps.emplace_back([&say, &making] {
    const std::vector<Tour> routes = tours_of(making.unimproved());
    return Scene{1,
                 "This member starts from " + drawing::count_words(count_of(routes), "valid route") + " of " +
                     say.distance(say.length(routes)) + " in all.",
                 say.route_rows(routes),
                 {"The starting plan", routes}};
  });
  return chapter;
}

}  // namespace

const Resident& Making::resident(MemberId id) const {
  return *std::find_if(inside.residents.begin(), inside.residents.end(),
                       [id](const Resident& one) { return one.id == id; });
}

std::vector<Chapter> chapters_of(const Narrator& say, const Making& making) {
  const Trace& trace = making.trace();
  const bool child = making.inside.judged.has_value();
  if (!child && making.inside.joined->migrant) return {admission_chapter(say, making)};

  std::vector<Chapter> chapters;
  if (child) {
    chapters.push_back(tournament_chapter(say, making));
    chapters.push_back(trace.slice ? order_crossover_chapter(say, making)
                                   : route_exchange_chapter(say, making));
  } else if (!trace.split) {
    chapters.push_back(trace.merges.empty() ? start_chapter(say, making) : savings_chapter(say, making));
  }
  if (trace.split) {
    chapters.push_back(split_chapter(say, making));
    if (making.parameters.split == SplitKind::cutting) chapters.push_back(cutting_chapter(say, making));
  }
  if (child || trace.unimproved) {
    const bool moves = making.parameters.improvement == ImprovementKind::local_search;
    chapters.push_back(moves ? local_search_chapter(say, making) : ruin_chapter(say, making));
  }
  chapters.push_back(admission_chapter(say, making));
  return chapters;
}

BarFigure ranking_figure(const Narrator& say, const Making& making) {
  BarFigure figure{"Distance of each member's plan", "members, best first"};
  for (const Resident& one : making.inside.residents) {
    figure.bars.push_back({ordinal(one.id), one.score.distance, say.score(one.score)});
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
