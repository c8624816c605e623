#include "io/link/instance_day.hpp"

#include "model/fleet.hpp"
#include "model/limits.hpp"
#include "model/timetable.hpp"

namespace hazroute {
namespace {

// Writes or reads one field, so that each list of fields below serves both ways.
struct PutDayField {
  LinkWriter& out;
  void operator()(const std::string& text) const { out.text(text); }
  void operator()(double number) const { out.real(number); }
  void operator()(std::int32_t number) const { out.number(number); }
  template <typename Tag>
  void operator()(Measure<Tag> amount) const {
    out.amount(amount.raw());
  }
  void operator()(const Window& window) const { all(window.opens, window.closes); }
  void operator()(const Axle& axle) const { all(axle.position, axle.limit, axle.unladen); }
  template <typename Value>
  void operator()(const std::optional<Value>& value) const {
    out.number(value ? 1 : 0);
    if (value) (*this)(*value);
  }
  template <typename Value>
  void operator()(const std::vector<Value>& values) const {
    out.number(count_of(values));
    for (const Value& value : values) (*this)(value);
  }
  void all(const auto&... values) const { ((*this)(values), ...); }
};

struct TakeDayField {
  LinkReader& in;
  void operator()(std::string& text) const { text = in.text(); }
  void operator()(double& number) const { number = in.real(); }
  void operator()(std::int32_t& number) const { number = in.count(INT32_MAX); }
  template <typename Tag>
  void operator()(Measure<Tag>& amount) const {
    amount = Measure<Tag>(in.amount());
  }
  void operator()(Window& window) const { all(window.opens, window.closes); }
  void operator()(Axle& axle) const { all(axle.position, axle.limit, axle.unladen); }
  template <typename Value>
  void operator()(std::optional<Value>& value) const {
    if (in.flag()) (*this)(value.emplace());
  }
  template <typename Value>
  void operator()(std::vector<Value>& values) const {
    values.resize(in.count(limits::vehicle_types));
    for (Value& value : values) (*this)(value);
  }
  void all(auto&... values) const { ((*this)(values), ...); }
};

// Like values stand together, where they compress best.
template <typename AnyInstance, typename Visit>
void each_day_field(AnyInstance& instance, const Visit& visit) {
  visit.all(instance.day.date, instance.day.speed, instance.depot.window);
  for (auto& one : instance.vehicles) {
    visit.all(one.id, one.max_points, one.fixed_cost, one.distance_cost, one.max_distance, one.max_duration,
              one.centre_of_gravity, one.axles);
  }
  for (auto& customer : instance.customers) visit(customer.window);
  for (auto& customer : instance.customers) visit(customer.service_time);
  for (auto& customer : instance.customers) visit(customer.vehicles);
}

}  // namespace

bool has_day(const Instance& instance) {
  const Vehicle& first = instance.vehicles.front();
  return has_day_rules(instance) || has_times(instance) || !instance.day.date.empty() || !first.id.empty() ||
         first.centre_of_gravity || !first.axles.empty();
}

void put_day(LinkWriter& out, const Instance& instance) { each_day_field(instance, PutDayField{out}); }

void take_day(LinkReader& in, Instance& instance) { each_day_field(instance, TakeDayField{in}); }

}  // namespace hazroute
