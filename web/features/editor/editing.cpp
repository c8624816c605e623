#include "features/editor/editing.hpp"

#include "state/editor/customer_edits.hpp"

namespace hazroute::web {

void Editing::change(std::string label, std::function<void(Instance&)> apply, bool continues) const {
  shell.later([target = &workspace, lineage = workspace.subject().lineage,
               how = Edit{std::move(label), continues}, apply = std::move(apply)] {
    // An earlier action of this frame may have opened something else.
    if (target->subject().lineage == lineage) target->change(how, apply);
  });
}

void Editing::add_customer_at(Point position) const {
  workspace.change({"Add a customer"}, [position](Instance& edited) { add_customer(edited, position); });
  select(depot_index(workspace.instance()) - 1);
}

void Editing::delete_customer(CustomerIndex customer) const {
  workspace.change({"Delete " + workspace.instance().customers[customer].id},
                   [customer](Instance& edited) { remove_customer(edited, customer); });
  workspace.stage().select({});
}

void Editing::select(CustomerIndex customer) const { workspace.stage().select({.customer = customer}); }

std::string with_unit(std::string_view label, const std::string& unit) {
  return std::string(label) + (unit.empty() ? "" : " (" + unit + ")");
}

}  // namespace hazroute::web
