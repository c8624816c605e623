// What a column of a spreadsheet can hold.
#pragma once

#include <cstdint>
#include <string_view>

namespace hazroute::sheet {

enum class Role : std::uint8_t {
  customer,
  id,  // Beside the name: it tells two customers of one name apart.
  x,
  y,
  lat,
  lon,
  position,  // "50.85, 4.35"
  weight,
  width,
  length,
  size,  // "80 x 120"
  load_unit,
  quantity,
  hazard_class,
  subsidiary,  // Subsidiary hazards or danger labels.
  un_number,
  product,
  transport_category,
  net_quantity,  // Litres or net kilograms.
  unit,          // The unit of another column, row by row.
  rotatable,
  opens,
  closes,
  hours,  // "08:00-16:00"
  service_time,
  vehicle,  // The types that a site takes.
  note,     // Kept as the user's own data.
};
inline constexpr std::int32_t role_count = static_cast<std::int32_t>(Role::note) + 1;

// As in the template: "customer", "load unit", "class".
std::string_view role_name(Role role);

inline bool is_of_the_day(Role role) { return role >= Role::opens && role <= Role::vehicle; }

// Whether several columns may have it at once.
inline bool is_shared(Role role) {
  return role == Role::subsidiary || role == Role::unit || role == Role::note;
}

}  // namespace hazroute::sheet
