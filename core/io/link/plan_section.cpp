// A placement is three small numbers: which of the route's remaining items it is, and for x and for y, which
// of the edges so far it stands against. 0 in any of them means that the value itself follows.

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

#include "io/link/sections.hpp"
#include "model/fleet.hpp"

namespace hazroute {
namespace {

// The positions along one axis at which an item is likely to start.
class Edges {
 public:
  explicit Edges(const Instance& instance) : gap_(instance.safety_distance.value_or(Length())) {}

  void put(LinkWriter& out, Length start, Length size) {
    const auto found = std::find(edges_.begin(), edges_.end(), start);
    out.number(found == edges_.end() ? 0 : found - edges_.begin() + 1);
    if (found == edges_.end()) out.amount(start.raw());
    learn(start, size);
  }

  Length take(LinkReader& in, Length size) {
    const std::int32_t code = in.count(count_of(edges_));
    const Length start = code == 0 ? Length(in.amount()) : edges_[code - 1];
    learn(start, size);
    return start;
  }

 private:
  void learn(Length start, Length size) {
    constexpr std::size_t most_in_a_byte = 127;
    for (const Length edge : {start, start + size, start + size + gap_}) {
      if (edges_.size() < most_in_a_byte && std::find(edges_.begin(), edges_.end(), edge) == edges_.end()) {
        edges_.push_back(edge);
      }
    }
  }

  Length gap_;
  std::vector<Length> edges_{Length()};
};

using ItemName = std::pair<CustomerIndex, std::int32_t>;

// A customer that a faulty route repeats counts once.
std::vector<ItemName> items_of(const Instance& instance, Tour customers) {
  std::sort(customers.begin(), customers.end());
  customers.erase(std::unique(customers.begin(), customers.end()), customers.end());
  std::vector<ItemName> items;
  for (const CustomerIndex customer : customers) {
    for (std::int32_t item = 0; item < count_of(instance.customers[customer].items); ++item) {
      items.emplace_back(customer, item);
    }
  }
  return items;
}

ItemName remove_at(std::vector<ItemName>& items, std::size_t index) {
  const ItemName removed = std::exchange(items[index], items.back());
  items.pop_back();
  return removed;
}

std::pair<Length, Length> size_of(const Instance& instance, const Placement& placement) {
  const Item& item = instance.customers[placement.customer].items[placement.item];
  return placement.rotated ? std::pair(item.length, item.width) : std::pair(item.width, item.length);
}

Route without_strays(const Instance& instance, Route route) {
  const auto stray = [&](CustomerIndex one) { return one < 0 || one >= count_of(instance.customers); };
  std::erase_if(route.customers, stray);
  std::erase_if(route.placements, [&](const Placement& one) {
    return stray(one.customer) || one.item < 0 ||
           one.item >= count_of(instance.customers[one.customer].items);
  });
  return route;
}

void put_route(LinkWriter& out, const Instance& instance, const Route& route) {
  out.number(count_of(route.customers));
  for (const CustomerIndex customer : route.customers) out.number(customer);
  out.number(count_of(route.placements));
  if (has_mixed_fleet(instance)) out.number(&vehicle_of(instance, route) - instance.vehicles.data());
  std::vector<ItemName> left = items_of(instance, route.customers);
  Edges across(instance);
  Edges along(instance);
  for (const Placement& placement : route.placements) {
    const auto found = std::find(left.begin(), left.end(), ItemName(placement.customer, placement.item));
    const std::int64_t code = found == left.end() ? 0 : found - left.begin() + 1;
    out.number(code * 2 + (placement.rotated ? 1 : 0));
    if (code == 0) {
      out.number(placement.customer);
      out.number(placement.item);
    } else {
      remove_at(left, code - 1);
    }
    const auto [width, length] = size_of(instance, placement);
    across.put(out, placement.x, width);
    along.put(out, placement.y, length);
  }
}

// What is left for the rest of a plan. A faulty plan may repeat itself, but not without end.
struct Room {
  std::int32_t stops = 0;
  std::int32_t placements = 0;
};

Route take_route(LinkReader& in, const Instance& instance, Room& room) {
  Route route{Tour(in.count(room.stops))};
  for (CustomerIndex& customer : route.customers) customer = in.index(count_of(instance.customers));
  route.placements.resize(in.count(room.placements));
  if (has_mixed_fleet(instance)) route.type = in.index(count_of(instance.vehicles));
  room = {room.stops - count_of(route.customers), room.placements - count_of(route.placements)};
  std::vector<ItemName> left = items_of(instance, route.customers);
  Edges across(instance);
  Edges along(instance);
  for (Placement& placement : route.placements) {
    const std::int32_t code = in.count(count_of(left) * 2 + 1);
    placement.rotated = code % 2 == 1;
    if (code / 2 == 0) {
      placement.customer = in.index(count_of(instance.customers));
      placement.item = in.index(count_of(instance.customers[placement.customer].items));
    } else {
      std::tie(placement.customer, placement.item) = remove_at(left, code / 2 - 1);
    }
    const auto [width, length] = size_of(instance, placement);
    placement.x = across.take(in, width);
    placement.y = along.take(in, length);
  }
  return route;
}

}  // namespace

void put_plan(LinkWriter& out, const Instance& instance, const Plan& plan) {
  out.number(count_of(plan.routes));
  for (const Route& route : plan.routes) put_route(out, instance, without_strays(instance, route));
}

Plan take_plan(LinkReader& in, const Instance& instance) {
  constexpr std::int32_t slack = 1000;
  Room room{2 * count_of(instance.customers) + slack, slack};
  for (const Customer& customer : instance.customers) room.placements += 2 * count_of(customer.items);
  Plan plan;
  for (std::int32_t left = in.count(room.stops); left > 0; --left) {
    plan.routes.push_back(take_route(in, instance, room));
  }
  return plan;
}

}  // namespace hazroute
