// A plan: who is visited in which order, and where each item stands.
#pragma once

#include <cstdint>
#include <vector>

#include "model/units.hpp"

namespace hazroute {

// Customers in the order of visit, without the depot. A giant tour is one too.
using Tour = std::vector<CustomerIndex>;

struct Placement {
  CustomerIndex customer = 0;
  std::int32_t item = 0;  // Counts from 0 within its customer.
  Length x{};             // The corner nearest the origin.
  Length y{};
  bool rotated = false;
  bool operator==(const Placement&) const = default;
};

// In the order in which the packer placed the items.
using Layout = std::vector<Placement>;

struct Route {
  Tour customers{};
  Layout placements{};
  TypeIndex type = 0;  // Of its vehicle.
  bool operator==(const Route&) const = default;
};

// The solver's plans have no empty route.
struct Plan {
  std::vector<Route> routes{};
  bool operator==(const Plan&) const = default;
};

}  // namespace hazroute
