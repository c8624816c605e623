// Route exchange: where each route of the child comes from.
#include <algorithm>

#include "features/inside/state/parts.hpp"
#include "routing/giant_tour.hpp"

namespace hazroute::web::inside {
namespace {

enum class Source : std::uint8_t { worse_parent, better_parent, neither };

struct Exchange {
  std::int32_t better = 0;  // Which parent.
  std::vector<Tour> routes{};
  std::vector<Source> sources{};
};

Exchange exchange_of(const TracedMember& traced) {
  Exchange exchange{traced.parent(0).score.fitness <= traced.parent(1).score.fitness ? 0 : 1,
                    tours_of(traced.unimproved())};
  const auto has = [&](std::int32_t which, const Tour& route) {
    const std::vector<Tour>& routes = traced.parent(which).routes;
    return std::find(routes.begin(), routes.end(), route) != routes.end();
  };
  for (const Tour& route : exchange.routes) {
    exchange.sources.push_back(has(exchange.better, route)       ? Source::better_parent
                               : has(1 - exchange.better, route) ? Source::worse_parent
                                                                 : Source::neither);
  }
  return exchange;
}

Ink parent_ink(std::int32_t which) { return which == 0 ? Ink::first : Ink::second; }

GeneFigure parent_rows(const TracedMember& traced) {
  GeneFigure figure{.footnote = "A stroke ends a route."};
  for (const std::int32_t which : {0, 1}) {
    GeneRow row{"Parent " + ordinal(which) + " · " + member_name(traced.parent(which).id)};
    for (const Tour& route : traced.parent(which).routes) {
      for (const CustomerIndex customer : route) row.genes.push_back({customer, parent_ink(which)});
      row.genes.back().broken_after = true;
    }
    figure.rows.push_back(row);
  }
  return figure;
}

std::string source_words(const Wording& say, const Exchange& exchange, Source source, std::int32_t count) {
  const std::string routes = drawing::count_words(count, "route");
  if (source == Source::worse_parent) {
    const std::string donor = "parent " + ordinal(1 - exchange.better);
    return count == 0
               ? "The child has no route that only " + donor + " has."
               : "The child takes " + routes + " that only " + donor + " has, whole and loaded as before.";
  }
  if (source == Source::better_parent)
    return "It keeps " + routes + " of parent " + ordinal(exchange.better) + " untouched.";
  return (count == 0 ? "No route of that parent is left in part"
                     : "What is left of that parent's other routes makes " + routes) +
         ", and the child comes to " + say.distance(say.length(exchange.routes)) + ".";
}

// The child with the routes of this source and of those before it.
Slide source_slide(const Wording& say, const TracedMember& traced, Source source) {
  const Exchange exchange = exchange_of(traced);
  GeneFigure figure = parent_rows(traced);
  GeneRow child{"Child"};
  MapPicture map{"The child", exchange.routes};
  std::int32_t count = 0;
  for (std::int32_t route = 0; route < count_of(exchange.routes); ++route) {
    const Source own = exchange.sources[route];
    const std::int32_t parent = own == Source::worse_parent ? 1 - exchange.better : exchange.better;
    for (const CustomerIndex customer : exchange.routes[route]) {
      child.genes.push_back({customer, own > source ? Ink::blank : parent_ink(parent), 0, own == source});
      if (own == source) child.genes.back().from_row = parent;
    }
    child.genes.back().broken_after = own <= source;
    if (own > source) map.routes[route].clear();
    if (own == source) ++count;
  }
  figure.rows.push_back(child);
  return {1 + static_cast<std::int32_t>(source), source_words(say, exchange, source, count), figure, map};
}

Slide parents_slide(const Wording& say, const TracedMember& traced) {
  const std::int32_t better = exchange_of(traced).better;
  GeneFigure figure = parent_rows(traced);
  figure.rows.push_back(gene_row("Child", giant_tour(traced.unimproved()), Ink::blank));
  return {0,
          "Parent " + ordinal(better) + ", at " + say.distance(traced.parent(better).score.cost) +
              " against " + say.distance(traced.parent(1 - better).score.cost) +
              ", will give most of the routes; whole routes keep their hard-won loads.",
          figure,
          {"Parent " + ordinal(better) + ": " + member_name(traced.parent(better).id),
           traced.parent(better).routes}};
}

}  // namespace

Part route_exchange_part(const Wording& say, const TracedMember& traced) {
  Part part{
      "Route exchange",
      {"the better parent is the base", "take the other's routes where they are shorter, and a few more",
       "add the base's routes that share no customer with them",
       "add its other routes, less the customers taken"}};
  part.steps.emplace_back([&say, &traced] { return parents_slide(say, traced); });
  for (const Source source : {Source::worse_parent, Source::better_parent, Source::neither}) {
    part.steps.emplace_back([&say, &traced, source] { return source_slide(say, traced, source); });
  }
  return part;
}

}  // namespace hazroute::web::inside
