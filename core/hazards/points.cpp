#include "hazards/points.hpp"

#include <algorithm>

#include "hazards/written_class.hpp"
#include "model/fleet.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute {
namespace {

// For each litre or kilogram, by ADR 1.1.3.6.4.
std::int64_t point_factor(std::int32_t category, const std::string& un_number) {
  // Note a to the table of 1.1.3.6.3.
  constexpr std::string_view counted_less = "UN0081|UN0082|UN0084|UN0241|UN0331|UN0332|UN0482|UN1005|UN1017";
  if (category == 1) return is_among(un_number_in(un_number).value_or(""), counted_less) ? 20 : 50;
  return category == 2 ? 3 : 1;
}

bool is_dangerous(const Instance& instance, const Item& item) {
  const auto dangerous_class = [&](ClassIndex index) {
    const std::string name = name_key(instance.classes[index]);
    for (const auto& reading : instance.readings) {
      const std::vector<std::string>& rows = reading.second;
      if (name_key(reading.first) == name) return !std::all_of(rows.begin(), rows.end(), is_food);
    }
    return !is_food(name);
  };
  return !item.un_number.empty() || item.net_quantity > Load() ||
         std::any_of(item.classes.begin(), item.classes.end(), dangerous_class);
}

}  // namespace

std::string to_text(Points points) { return thousandths_text(points.raw()); }

PointCount points_of(const Instance& instance, const Item& item) {
  if (!item.transport_category) return {.uncounted = is_dangerous(instance, item) ? 1 : 0};
  if (*item.transport_category == 0) return {.never_exempt = 1};
  if (*item.transport_category == 4) return {};
  if (!item.net_quantity) return {.uncounted = 1};
  return {.points =
              Points(item.net_quantity->raw() * point_factor(*item.transport_category, item.un_number))};
}

PointCount points_of(const Instance& instance, const Customer& customer) {
  PointCount count;
  for (const Item& item : customer.items) count += points_of(instance, item);
  return count;
}

PointCount points_of(const Instance& instance, std::span<const CustomerIndex> customers) {
  PointCount count;
  for (const CustomerIndex customer : customers) {
    if (customer >= 0 && customer < count_of(instance.customers)) {
      count += points_of(instance, instance.customers[customer]);
    }
  }
  return count;
}

bool counts_points(const Instance& instance) {
  const auto has_category = [](const Customer& customer) {
    return std::any_of(customer.items.begin(), customer.items.end(),
                       [](const Item& item) { return item.transport_category.has_value(); });
  };
  return points_limit(instance) ||
         std::any_of(instance.customers.begin(), instance.customers.end(), has_category);
}

}  // namespace hazroute
