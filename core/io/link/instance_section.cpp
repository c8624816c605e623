// Like values stand together, where they compress best. The writer binds every field by position, so a field
// that is added to the model stops the build until it is written here, in instance_details.cpp or in
// instance_day.cpp too.

#include <span>

#include "io/json.hpp"
#include "io/link/instance_day.hpp"
#include "io/link/instance_details.hpp"
#include "io/link/sections.hpp"
#include "io/migration.hpp"
#include "model/limits.hpp"
#include "model/validate.hpp"

namespace hazroute {
namespace {

enum class Matrix : std::uint8_t { none, symmetric, full };

Meta take_meta(LinkReader& in) {
  const std::string text = in.text();
  if (text.empty()) return {};
  const JsonDocument document = parse_json(text);
  return Json(document).compact();
}

void put_length(LinkWriter& out, std::optional<Length> length) {
  out.number(length ? 1 : 0);
  if (length) out.amount(length->raw());
}

std::optional<Length> take_length(LinkReader& in) {
  return in.flag() ? std::optional(Length(in.amount())) : std::nullopt;
}

void put_vehicle(LinkWriter& out, const Vehicle& vehicle) {
  const auto& [width, length, capacity, count, max_points, meta, id, fixed_cost, distance_cost, max_distance,
               max_duration, centre_of_gravity, axles] = vehicle;
  for (const std::int64_t amount : {width.raw(), length.raw(), capacity.raw()}) out.amount(amount);
  out.maybe(count);
  out.text(meta);
}

Vehicle take_vehicle(LinkReader& in) {
  return {Length(in.amount()), Length(in.amount()), Load(in.amount()), in.maybe(), {}, take_meta(in)};
}

void put_conflict(LinkWriter& out, const Conflict& conflict) {
  const auto& [first, second, kind, distance, meta] = conflict;
  for (const std::int32_t number : {first, second, static_cast<std::int32_t>(kind)}) out.number(number);
  put_length(out, distance);
  out.text(meta);
}

Conflict take_conflict(LinkReader& in, std::int32_t classes) {
  return {in.index(classes), in.index(classes), static_cast<ConflictKind>(in.count(1)), take_length(in),
          take_meta(in)};
}

void put_item(LinkWriter& out, const Item& item) {
  const auto& [width, length, classes, rotatable, weight, un_number, product, category, quantity, meta] =
      item;
  out.amount(width.raw());
  out.amount(length.raw());
  out.number(count_of(classes) * 4 + (rotatable ? 0 : 2) + (meta.empty() ? 0 : 1));
  for (const ClassIndex one : classes) out.number(one);
  if (!meta.empty()) out.text(meta);
}

Item take_item(LinkReader& in, std::int32_t classes) {
  Item item{Length(in.amount()), Length(in.amount())};
  const std::int32_t code = in.count(classes * 4 + 3);
  for (std::int32_t i = 0; i < code / 4; ++i) item.classes.push_back(in.index(classes));
  item.rotatable = code % 4 < 2;
  if (code % 2 == 1) item.meta = take_meta(in);
  return item;
}

void put_customers(LinkWriter& out, const std::vector<Customer>& customers) {
  out.number(count_of(customers));
  for (const Customer& customer : customers) out.text(customer.id);
  for (const Customer& customer : customers) out.text(customer.meta);
  for (const auto& [id, position, demand, items, site, meta, window, service_time, vehicles] : customers) {
    out.real(position.x);
    out.real(position.y);
    out.amount(demand.raw());
  }
  for (const Customer& customer : customers) out.number(count_of(customer.items));
  for (const Customer& customer : customers) {
    for (const Item& item : customer.items) put_item(out, item);
  }
}

std::vector<Customer> take_customers(LinkReader& in, std::int32_t classes) {
  std::vector<Customer> customers(in.count(limits::customers));
  for (Customer& customer : customers) customer.id = in.text();
  for (Customer& customer : customers) customer.meta = take_meta(in);
  for (Customer& customer : customers) {
    customer.position = {in.real(), in.real()};
    customer.demand = Load(in.amount());
  }
  std::int32_t room = limits::items;
  for (Customer& customer : customers) {
    customer.items.resize(in.count(room));
    room -= count_of(customer.items);
  }
  for (Customer& customer : customers) {
    for (Item& item : customer.items) item = take_item(in, classes);
  }
  return customers;
}

Matrix matrix_kind(const std::vector<double>& distances, std::size_t places) {
  if (distances.empty()) return Matrix::none;
  for (std::size_t from = 0; from < places; ++from) {
    for (std::size_t to = 0; to < from; ++to) {
      if (distances[from * places + to] != distances[to * places + from]) return Matrix::full;
    }
  }
  return Matrix::symmetric;
}

void put_distances(LinkWriter& out, const std::vector<double>& distances, std::size_t places) {
  const Matrix kind = matrix_kind(distances, places);
  out.number(static_cast<std::int64_t>(kind));
  for (std::size_t cell = 0; cell < distances.size(); ++cell) {
    if (kind == Matrix::full || cell % places >= cell / places) out.real(distances[cell]);
  }
}

std::vector<double> take_distances(LinkReader& in, std::size_t places) {
  const auto kind = static_cast<Matrix>(in.count(2));
  std::vector<double> distances;
  for (std::size_t cell = 0; kind != Matrix::none && cell < places * places; ++cell) {
    const std::size_t from = cell / places;
    const std::size_t to = cell % places;
    distances.push_back(kind == Matrix::full || to >= from ? in.real() : distances[to * places + from]);
  }
  return distances;
}

}  // namespace

void put_instance(LinkWriter& out, const Instance& instance) {
  const auto& [name, unit, shown_unit, weight_unit, distance_unit, vehicles, classes, safety_distance,
               conflicts, rules, readings, rotation, unloading_order, service, geometry, rounding, depot,
               customers, distances, meta, day] = instance;
  out.text(name);
  out.text(unit);
  out.text(meta);
  put_vehicle(out, vehicles.front());
  out.number(count_of(classes));
  for (const std::string& one : classes) out.text(one);
  put_length(out, safety_distance);
  out.number(count_of(conflicts));
  for (const Conflict& conflict : conflicts) put_conflict(out, conflict);
  // The first release refuses more than 1 here, and so never solves an instance whose details it cannot read.
  const bool details = has_details(instance);
  for (const int choice :
       {int{rotation} + (details ? 2 : 0) + (has_day(instance) ? 4 : 0), int{unloading_order},
        static_cast<int>(service), static_cast<int>(geometry), static_cast<int>(rounding)}) {
    out.number(choice);
  }
  out.real(depot.position.x);
  out.real(depot.position.y);
  out.text(depot.meta);
  put_customers(out, customers);
  put_distances(out, distances, customers.size() + 1);
  if (details) put_details(out, instance);
  if (!has_day(instance)) return;
  out.number(count_of(vehicles) - 1);
  for (const Vehicle& vehicle : std::span(vehicles).subspan(1)) put_vehicle(out, vehicle);
  put_day(out, instance);
  put_distances(out, day.durations, customers.size() + 1);
}

Instance take_instance(LinkReader& in) {
  Instance instance{.name = in.text(), .unit = in.text(), .meta = take_meta(in)};
  instance.vehicles = {take_vehicle(in)};
  const std::int32_t classes = in.count(limits::classes);
  for (std::int32_t i = 0; i < classes; ++i) instance.classes.push_back(in.text());
  instance.safety_distance = take_length(in);
  for (std::int32_t left = in.count(limits::classes * limits::classes); left > 0; --left) {
    instance.conflicts.push_back(take_conflict(in, classes));
  }
  const std::int32_t parts = in.count(7);
  instance.rotation = parts % 2 == 1;
  instance.unloading_order = in.flag();
  instance.service = static_cast<Service>(in.count(1));
  instance.geometry = static_cast<Geometry>(in.count(2));
  instance.rounding = static_cast<Rounding>(in.count(2));
  instance.depot = {{in.real(), in.real()}, take_meta(in)};
  instance.customers = take_customers(in, classes);
  instance.distances = take_distances(in, instance.customers.size() + 1);
  if (parts % 4 >= 2) take_details(in, instance);
  if (parts >= 4) {
    for (std::int32_t left = in.count(limits::vehicle_types); left > 0; --left)
      instance.vehicles.push_back(take_vehicle(in));
    take_day(in, instance);
    instance.day.durations = take_distances(in, instance.customers.size() + 1);
  }
  tidy_units(instance);
  validate(instance);
  migrate(instance);
  return instance;
}

}  // namespace hazroute
