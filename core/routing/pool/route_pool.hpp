// The packed routes of good plans: for each set of customers and type of vehicle, the shortest order seen.
#pragma once

#include <span>
#include <vector>

#include "model/plan.hpp"

namespace hazroute {

class RoutePool {
 public:
  struct Entry {
    std::uint64_t key = 0;
    Cost cost{};
    double plan_value = 0;  // Of the best plan that brought the route in.
    std::int32_t first = 0;
    std::int32_t count = 0;
    TypeIndex type = 0;
  };

  // When the routes hold more than `most_customers` customers in all, the half from the worst plans goes.
  explicit RoutePool(std::int32_t most_customers = 500'000) : most_customers_(most_customers) {}

  void add(std::span<const CustomerIndex> route, Cost cost, double plan_value, TypeIndex type = 0);

  [[nodiscard]] std::span<const Entry> entries() const { return entries_; }
  [[nodiscard]] std::span<const CustomerIndex> route(const Entry& entry) const {
    return std::span(customers_).subspan(entry.first, entry.count);
  }

 private:
  std::int32_t& slot_of(std::uint64_t key);
  void index();
  void forget_the_worse_half();

  std::int32_t most_customers_;
  std::vector<Entry> entries_;
  Tour customers_;
  std::vector<std::int32_t> slots_;  // A hash table of indices into `entries_`; −1 is free.
};

}  // namespace hazroute
