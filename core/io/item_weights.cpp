#include "io/item_weights.hpp"

#include "io/json.hpp"
#include "model/error.hpp"

namespace hazroute {
namespace {

std::vector<Load> weights_of(const Customer& customer) {
  std::vector<Load> weights;
  try {
    for (const Item& item : customer.items) {
      if (item.meta.empty()) return {};
      const JsonDocument meta = parse_json(item.meta);
      weights.push_back(Json(meta).at("weight").load());
    }
  } catch (const InputError&) {
    return {};  // Users may keep anything in `meta`.
  }
  return weights;
}

}  // namespace

std::vector<std::vector<Load>> item_weights(const Instance& instance) {
  std::vector<std::vector<Load>> weights;
  weights.reserve(instance.customers.size());
  for (const Customer& customer : instance.customers) weights.push_back(weights_of(customer));
  return weights;
}

}  // namespace hazroute
