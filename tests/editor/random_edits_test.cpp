// Makes the same random changes in the editor and in a spreadsheet, and compares the edited instance with a
// fresh import of that sheet.
#include <array>

#include <gmock/gmock.h>

#include "drawing/words.hpp"
#include "features/editor/state/customer_edits.hpp"
#include "features/editor/state/item_edits.hpp"
#include "features/editor/state/rule_edits.hpp"
#include "hazards/cargo.hpp"
#include "io/apply_rules.hpp"
#include "io/instance_json.hpp"
#include "io/sheet/round.hpp"
#include "model/amounts.hpp"
#include "model/random.hpp"
#include "state/workspace.hpp"
#include "support/fake_browser.hpp"
#include "support/goods.hpp"
#include "text/strings.hpp"

namespace hazroute::web {
namespace {

struct SheetRow {
  std::int32_t count = 1;
  std::int32_t weight = 100;
  std::int32_t load_unit = 0;
  std::vector<std::string> classes{};
  std::string un_number{};
};

struct RoundSheet {
  std::array<std::array<SheetRow, 2>, 3> sites{};
  std::string rules = "adr";
};

Instance imported(const RoundSheet& written) {
  std::string text = "customer,x,y,weight (kg),load unit,quantity,class,UN number\ndepot,0,0,,,,,\n";
  for (std::int32_t site = 0; site < count_of(written.sites); ++site) {
    for (const SheetRow& row : written.sites[site]) {
      text += joined({"Site " + std::to_string(site), std::to_string(site), "5", std::to_string(row.weight),
                      std::string(load_units()[row.load_unit].name), std::to_string(row.count),
                      row.classes.empty() ? "none" : joined(row.classes, " + "), row.un_number},
                     ",") +
              "\n";
    }
  }
  Instance instance = sheet::read_round(sheet::read_tables(text)[0], {.unit = "cm"}).instance;
  instance.vehicles.front() = {whole_length(240), whole_length(1360), whole_load(24000)};
  return apply_rules(instance, test::preset(written.rules)).instance;
}

// The two may number their classes differently, and the editor keeps those that no item has any more. This
// names the classes of each item, and then drops the list.
std::pair<std::string, std::vector<Separation>> meaning_of(Instance instance) {
  set_unit(instance, *floor_unit_named("cm"));
  const Cargo cargo(instance);
  std::vector<Separation> separations;
  for (const CargoItem& a : cargo.items()) {
    for (const CargoItem& b : cargo.items()) separations.push_back(cargo.between(a, b));
  }
  for (Customer& customer : instance.customers) {
    for (Item& item : customer.items) {
      item.product += drawing::classes_words(instance, item);
      item.classes.clear();
    }
  }
  instance.classes.clear();
  return {write_instance_json(instance), separations};
}

void toggle_by_name(Instance& instance, Customer& customer, ItemRow items, const std::string& name) {
  if (std::count(instance.classes.begin(), instance.classes.end(), name) == 0) add_class(instance, name);
  const auto index =
      std::find(instance.classes.begin(), instance.classes.end(), name) - instance.classes.begin();
  change_items(customer, items, [&](Item& item) { toggle_class(item, static_cast<ClassIndex>(index)); });
}

void edit_both(Random& random, RoundSheet& written, Instance& instance) {
  const std::int32_t site = random.below(3);
  const std::int32_t line = random.below(2);
  SheetRow& row = written.sites[site][line];
  Customer& customer = instance.customers[site];
  const ItemRow items{line == 0 ? 0 : written.sites[site][0].count, row.count};
  const std::array<std::string, 8> classes{"3", "6.1", "8", "4.2", "5.1", "2.3", "1.4S", "food"};
  switch (random.below(8)) {
    case 0:
      return set_quantity(customer, items, row.count = random.between(1, 4));
    case 1:
      row.weight = random.between(0, 900);
      return change_items(customer, items,
                          [&](Item& item) { type_weight(item, std::to_string(row.weight)); });
    case 2:
      row.load_unit = random.below(count_of(load_units()));
      return change_items(customer, items,
                          [&](Item& item) { set_load_unit(instance, item, load_units()[row.load_unit]); });
    case 3:
      // A sheet with a UN number and no class is asked about.
      if (!row.classes.empty()) row.un_number = std::to_string(random.between(1229, 1231));
      return change_items(customer, items, [&](Item& item) { type_un_number(item, row.un_number); });
    case 4:
      written.rules = written.rules == "adr" ? "us-highway" : "adr";
      return set_rules(instance, test::preset(written.rules));
    case 5:
      return set_unit(instance, floor_units()[random.below(count_of(floor_units()))]);
    default:
      const std::string& name = classes[random.below(count_of(classes))];
      if (row.classes == std::vector{name} && !row.un_number.empty()) return;
      if (std::erase(row.classes, name) == 0) row.classes.push_back(name);
      return toggle_by_name(instance, customer, items, name);
  }
}

TEST(RandomEdits, LeaveWhatAFreshImportOfTheSameDataGives) {
  for (std::uint32_t seed = 1; seed <= 8; ++seed) {
    Random random(seed);
    std::vector<RoundSheet> history(1);
    test::FakeBrowser browser;
    Workspace workspace(browser);
    workspace.open_file(write_instance_json(imported(history.back())), "round.json");
    for (std::int32_t step = 0; step < 60; ++step) {
      if (history.size() > 1 && random.chance(0.2)) {
        workspace.undo();
        history.pop_back();
      } else {
        RoundSheet written = history.back();
        const Instance before = workspace.instance();
        workspace.change({"Edit"}, [&](Instance& edited) { edit_both(random, written, edited); });
        if (workspace.instance() != before) history.push_back(written);
      }
      ASSERT_EQ(meaning_of(workspace.instance()), meaning_of(imported(history.back())))
          << seed << " " << step;
      ASSERT_EQ(read_instance_json(write_instance_json(workspace.instance())), workspace.instance());
    }
  }
}

}  // namespace
}  // namespace hazroute::web
