#include "io/sheet/goods_builder.hpp"

#include <algorithm>
#include <cmath>

#include "hazards/written_class.hpp"
#include "io/encoding.hpp"
#include "io/sheet/column_remarks.hpp"
#include "io/sheet/measures.hpp"
#include "model/limits.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

// The shares of a row's items add up to its total exactly.
Load share_of(std::int64_t amount, bool per_row, std::int32_t copy, std::int32_t copies) {
  return Load(per_row ? amount / copies + (copy < amount % copies ? 1 : 0) : amount);
}

std::string hazard_words(const Hazard& hazard) {
  const std::string classes = joined(hazard_labels(hazard.classes), "+");
  if (classes.empty()) return "neutral";
  return hazard.un_number.empty() || hazard.un_number == classes ? classes
                                                                 : hazard.un_number + ", " + classes;
}

}  // namespace

GoodsBuilder::GoodsBuilder(const RowCells& cells, const std::vector<Entry>& orders,
                           const std::vector<Site>& sites, const RoundChoices& choices, Round& round)
    : cells_(cells),
      round_(round),
      own_data_(cells.columns(), sites),
      net_per_row_(net_is_per_row(cells.columns(), round.weight_per_row)) {
  choose_size_unit(orders, choices);
  choose_weight_unit(orders, choices);
  for (const Entry& entry : orders) {
    if (!entry.product.empty()) hazards_of_product_[entry.product].insert(hazard_words(entry.hazard));
  }
}

void GoodsBuilder::choose_size_unit(const std::vector<Entry>& orders, const RoundChoices& choices) {
  std::string in_header;
  for (const Role role : {Role::size, Role::length, Role::width}) {
    const std::string unit = cells_.has(role) ? cells_.columns().with(role).unit : "";
    if (millimetres_in(unit) > 0) in_header = unit;
  }
  std::string written = in_header;
  const Entry* named = nullptr;
  std::vector<double> bare;
  for (const Entry& entry : orders) {
    if (!entry.size) continue;
    const std::string& unit =
        entry.size->width.unit.empty() ? entry.size->length.unit : entry.size->width.unit;
    if (entry.size->named && named == nullptr) named = &entry;
    if (!entry.size->named && written.empty()) written = unit;
    if (unit.empty() && in_header.empty())
      bare.push_back(std::max(entry.size->width.value, entry.size->length.value));
  }
  std::sort(bare.begin(), bare.end());
  if (!bare.empty()) round_.typical_size = bare[bare.size() / 2];
  if (!bare.empty() && !written.empty() && choices.unit.empty())
    round_.remarks.note("Sizes without a unit are taken to be in " + written + ", like the others.",
                        {Topic::unit});
  sizes_ = {choices.unit.empty() ? written : choices.unit, in_header, millimetres_in};
  if (sizes_.target.empty() && named != nullptr) {
    round_.unit_assumed = true;
    sizes_.target = choices.unit_for_load_units.empty() ? "cm" : choices.unit_for_load_units;
    if (choices.unit_for_load_units.empty()) {
      round_.remarks.ask(
          {cells_.place(*named->row), "a load unit has a real size, but the other sizes have no unit",
           "Name their unit."},
          {Topic::unit});
    }
  }
  round_.instance.unit = sizes_.target;
}

void GoodsBuilder::choose_weight_unit(const std::vector<Entry>& orders, const RoundChoices& choices) {
  std::string written;
  bool bare = false;
  for (const Entry& entry : orders) {
    if (!entry.weight) continue;
    const std::string& unit = entry.weight->unit;
    if (unit.empty()) bare = bare || entry.weight->value > 0;
    if (!unit.empty()) written = written.empty() || written == unit ? unit : "kg";
  }
  if (written == "oz") written = "lb";
  if (choices.prefer_kilograms && written != "lb") written = "kg";
  if (bare && !written.empty() && choices.weight_unit.empty())
    round_.remarks.note("Weights without a unit are taken to be in " + written + ".", {Topic::weight_unit});
  weights_ = {choices.weight_unit.empty() ? written : choices.weight_unit, "", kilograms_in};
  round_.instance.weight_unit = weights_.target;
}

std::int64_t GoodsBuilder::in_thousandths(const Measured& amount, const std::string& other_unit,
                                          const Scale& scale, const Entry& entry) {
  std::string unit = amount.unit.empty() ? other_unit : amount.unit;
  if (unit.empty()) unit = scale.bare.empty() ? scale.target : scale.bare;
  const bool converted = unit != scale.target;
  const double value =
      converted ? amount.value * scale.size_of(unit) / scale.size_of(scale.target) : amount.value;
  if (!(value <= to_units(limits::load)))
    throw InputError(cells_.place(*entry.row), number_text(amount.value) + " is too large",
                     "Use a larger unit.");
  const double scaled = value * thousandths;
  rounded_ = rounded_ || (!converted && std::abs(scaled - std::round(scaled)) > 1e-4);
  return std::llround(scaled);
}

Item GoodsBuilder::item_of(const Entry& entry) {
  const Size& size = *entry.size;
  const Hazard& hazard = entry.hazard;
  Item item{.width = Length(in_thousandths(size.width, size.length.unit, sizes_, entry)),
            .length = Length(in_thousandths(size.length, size.width.unit, sizes_, entry)),
            .rotatable = entry.rotatable,
            .un_number = hazard.un_number,
            .product = entry.product,
            .transport_category = hazard.transport_category,
            .meta = own_data_.of_item(entry)};
  if (std::min(item.width, item.length) <= Length() || std::max(item.width, item.length) > limits::length) {
    throw InputError(cells_.place(*entry.row),
                     "an item of " + number_text(size.width.value) + " × " + number_text(size.length.value) +
                         " is not possible",
                     "Give sizes above 0, and of at most 500000.");
  }
  // Items of one product are exempt from each other, so "Waste" of class 3 and of class 8 are two.
  if (!item.product.empty() && hazards_of_product_.at(item.product).size() > 1)
    item.product += " (" + hazard_words(hazard) + ")";
  if (hazard.classes.empty()) return item;
  std::vector<std::string>& cells = round_.instance.classes;
  item.classes = {class_of_.try_emplace(hazard.classes, count_of(cells)).first->second};
  if (item.classes[0] == count_of(cells)) cells.push_back(hazard.classes);
  return item;
}

void GoodsBuilder::add_goods(const Entry& entry, Customer& customer) {
  if (entry.quantity == 0) return;
  const std::int64_t weight = entry.weight ? in_thousandths(*entry.weight, "", weights_, entry) : 0;
  const std::int64_t times = round_.weight_per_row ? 1 : entry.quantity;
  if (weight > (limits::load - customer.demand).raw() / times)
    throw InputError(cells_.place(*entry.row), "the customer's weight is too large", "Use a larger unit.");
  customer.demand += Load(weight * times);
  if (!entry.size) return;
  Item item = item_of(entry);
  const std::optional<Measured>& net = entry.hazard.net_quantity;
  const std::int64_t net_amount = net ? in_thousandths({net->value}, "", {}, entry) : 0;
  for (std::int32_t copy = 0; copy < entry.quantity; ++copy) {
    if (entry.weight) item.weight = share_of(weight, round_.weight_per_row, copy, entry.quantity);
    if (net) item.net_quantity = share_of(net_amount, net_per_row_, copy, entry.quantity);
    meta_bytes_ += item.meta.size() + item.product.size();
    if (meta_bytes_ > static_cast<std::size_t>(limits::file_bytes)) return;
    customer.items.push_back(item);
  }
}

Customer GoodsBuilder::customer_at(const Site& site) {
  Customer customer{
      .id = site.name, .position = site.position.value_or(Point()), .meta = own_data_.of_site(site)};
  for (const Entry* entry : site.entries) {
    round_.remarks.attempt([&] { add_goods(*entry, customer); });
    check_file_size(meta_bytes_);
  }
  check_file_size(meta_bytes_ += customer.meta.size());
  return customer;
}

void GoodsBuilder::finish() {
  split_class_cells(round_.instance);
  if (count_of(round_.instance.classes) > limits::classes) {
    round_.remarks.ask({"", "there are too many different classes", "Check that the column is right."},
                       {Topic::column, Role::hazard_class});
  }
  if (rounded_) round_.remarks.note("Sizes and weights are rounded to three decimals.");
}

}  // namespace hazroute::sheet
