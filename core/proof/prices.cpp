#include "proof/prices.hpp"

#include <algorithm>
#include <cmath>

namespace hazroute::proof {
namespace {

// Small enough that no sum overflows.
Amount whole_price(Row::Kind kind, double dual) {
  constexpr double greatest = 0x1p44;
  const double least = kind == Row::Kind::capacity ? 0 : -greatest;
  const double most = kind == Row::Kind::fleet || kind == Row::Kind::triple ? 0 : greatest;
  return std::isfinite(dual) ? std::llround(std::clamp(dual, least, most)) : 0;
}

}  // namespace

std::int32_t coefficient(const Row& row, const Column& column) {
  if (row.kind == Row::Kind::visit) return column.set.has(row.index) ? 1 : 0;
  if (row.kind == Row::Kind::fleet) return column.type == row.index ? 1 : 0;
  const std::int32_t shared = column.set.shared_with(row.set);
  if (row.kind == Row::Kind::triple) return shared / 2;
  if (shared < 2) return shared;
  std::int32_t entries = 0;
  bool inside = false;
  for (const CustomerIndex customer : column.customers) {
    entries += !inside && row.set.has(customer) ? 1 : 0;
    inside = row.set.has(customer);
  }
  return entries;
}

Prices::Prices(const RelaxedProblem& relaxed, std::span<const Row> rows, std::span<const double> duals)
    : places_(relaxed.depot() + 1),
      most_routes_(relaxed.problem().fleet_size()),
      vehicles_(relaxed.rules().type_count()),
      legs_(static_cast<std::size_t>(places_) * places_),
      triples_(relaxed.customers()) {
  std::int64_t triple_stops = 0;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const Row& row = rows[index];
    const Amount price = whole_price(row.kind, duals[index]);
    targets_ += price * row.target;
    if (price == 0) continue;
    if (row.kind == Row::Kind::fleet) vehicles_[row.index] = price;
    if (row.kind == Row::Kind::capacity) add_capacity_price(row.set, price);
    for (CustomerIndex place = 0; place < places_; ++place) {
      if (row.kind == Row::Kind::visit) legs_[place * places_ + row.index] += price;
      if (row.kind != Row::Kind::triple || !row.set.has(place)) continue;
      triples_[place].push_back({row.set, -price});
      ++triple_stops;
    }
  }
  ticks_for_a_stop_ = 4 + 3 * triple_stops / (2 * std::int64_t{places_});
}

void Prices::add_capacity_price(CustomerSet set, Amount price) {
  Tour inside;
  for (CustomerIndex place = 0; place < places_; ++place) {
    if (set.has(place)) inside.push_back(place);
  }
  for (CustomerIndex from = 0; from < places_; ++from) {
    if (set.has(from)) continue;
    for (const CustomerIndex to : inside) legs_[from * places_ + to] += price;
  }
}

Amount Prices::reduced_cost(const Column& column) const {
  Amount reduced = column.cost - vehicles_[column.type];
  CustomerIndex from = places_ - 1;
  CustomerSet before;
  for (const CustomerIndex to : column.customers) {
    reduced += penalty(before, to) - of_leg(from, to);
    before = before.with(to);
    from = to;
  }
  return reduced;
}

Amount Prices::bound(LeastReducedCosts least) const {
  // A sum that would overflow proves nothing anyway.
  const auto times = [](Amount each, std::int32_t count) {
    return each < -beyond_any_cost / count ? -beyond_any_cost : each * count;
  };
  return targets_ + std::max(times(least.of_route, most_routes_), times(least.of_stop, places_ - 1));
}

}  // namespace hazroute::proof
