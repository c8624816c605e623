#include "features/editor/view/editing.hpp"

#include <array>

#include "features/editor/state/customer_edits.hpp"
#include "hazards/points.hpp"

namespace hazroute::web {
namespace {

// While this stays the same, so does the meaning of every index.
std::array<std::int32_t, 5> outline_of(const Subject& subject) {
  const Instance& instance = *subject.instance;
  std::int32_t items = 0;
  for (const Customer& customer : instance.customers) items += count_of(customer.items);
  return {subject.lineage, count_of(instance.customers), count_of(instance.classes),
          count_of(instance.vehicles), items};
}

}  // namespace

void Editing::change(std::string label, std::function<void(Instance&)> apply, bool continues) const {
  shell.later([target = &workspace, outline = outline_of(workspace.subject()),
               how = Edit{std::move(label), continues}, apply = std::move(apply)] {
    // An earlier action of this frame may have removed what this one is about.
    if (outline_of(target->subject()) == outline) target->change(how, apply);
  });
}

void Editing::limit_points(bool on) const {
  change("Change the limit on ADR points", [on](Instance& edited) {
    for (Vehicle& vehicle : edited.vehicles)
      vehicle.max_points = on ? std::optional(adr_points_limit) : std::nullopt;
  });
}

void Editing::add_customer_at(Point position) const {
  workspace.change({"Add a customer"}, [position](Instance& edited) { add_customer(edited, position); });
  select(depot_index(workspace.instance()) - 1);
}

void Editing::delete_customer(CustomerIndex customer) const {
  if (customer >= depot_index(workspace.instance())) return;
  workspace.change({"Delete " + workspace.instance().customers[customer].id},
                   [customer](Instance& edited) { remove_customer(edited, customer); });
  workspace.stage().select({});
}

void Editing::select(CustomerIndex customer) const { workspace.stage().select({.customer = customer}); }

std::string with_unit(std::string_view label, const std::string& unit) {
  return std::string(label) + (unit.empty() ? "" : " (" + unit + ")");
}

}  // namespace hazroute::web
