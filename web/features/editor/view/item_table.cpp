#include "features/editor/view/item_table.hpp"

#include <algorithm>
#include <cmath>

#include "features/editor/state/item_edits.hpp"
#include "model/amounts.hpp"
#include "model/decimal.hpp"
#include "platform/icons.hpp"
#include "state/typed_number.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

constexpr std::int32_t most_of_a_kind = 1000;

struct ItemColumns {
  float count = 0;
  float size = 0;
  float kind = 0;
  float classes = 0;
};

std::string size_of(const LoadUnit& kind) {
  return number_to_type(kind.width_mm) + " × " + number_to_type(kind.length_mm) + " mm";
}

class RowView {
 public:
  RowView(const Editing& editing, CustomerIndex customer, ItemRow row, std::int32_t number)
      : editing_(editing),
        instance_(editing.workspace.instance()),
        item_(instance_.customers[customer].items[row.first]),
        customer_(customer),
        row_(row),
        suffix_(" of row " + std::to_string(number)) {}

  void draw(const Ui& ui, const ItemColumns& columns) const {
    const std::string& unit = shown_unit_of(instance_);
    draw_column_titles(ui, {{"Count", columns.count},
                            {"Load unit", columns.kind},
                            {ui.narrow ? "Width" : with_unit("Width", unit), columns.size},
                            {ui.narrow ? "Length" : with_unit("Length", unit), columns.size},
                            {"Class", columns.classes}});
    const auto next = [&ui] { ImGui::SameLine(0, ui.theme.space / 2); };
    if (const auto typed = text_field(ui, "Quantity" + suffix_, std::to_string(row_.count), columns.count)) {
      change_quantity("Change a quantity", *typed);
    }
    next();
    draw_kind(ui, columns.kind);
    next();
    draw_size(ui, "Width", &Item::width, columns.size);
    next();
    draw_size(ui, "Length", &Item::length, columns.size);
    next();
    draw_classes(ui, columns.classes);
    next();
    if (icon_button(ui, icon::times, "Remove the items" + suffix_)) change_quantity("Remove items", "0");
    draw_goods(ui);
  }

 private:
  // The second line: what one item weighs and, if it is dangerous, what it holds.
  void draw_goods(const Ui& ui) const {
    const float between = ui.theme.space / 2;
    const float narrow = ui.theme.space * (ui.narrow ? 7.5F : 9);
    const float weight = ui.theme.space * (ui.narrow ? 8 : 10);
    const float product = ImGui::GetContentRegionAvail().x - weight - 3 * narrow - 4 * between;
    const auto amount = [](std::optional<Load> value) { return value ? to_text(*value) : ""; };
    const std::string weight_title =
        with_unit("Each", instance_.weight_unit.empty() ? "weight" : instance_.weight_unit);
    if (item_.classes.empty() && item_.un_number.empty() && item_.product.empty() &&
        !item_.transport_category && !item_.net_quantity) {
      draw_column_titles(ui, {{weight_title, 2 * weight}});
      draw_field(ui, "Weight", amount(item_.weight), weight, type_weight);
      return;
    }
    draw_column_titles(ui, {{weight_title, weight},
                            {"UN no.", narrow},
                            {"Product", product},
                            {"Category", narrow},
                            {"Net l, kg", narrow}});
    draw_field(ui, "Weight", amount(item_.weight), weight, type_weight);
    ImGui::SameLine(0, between);
    const std::string& number = item_.un_number;
    draw_field(ui, "UN number", number.substr(number.starts_with("UN") ? 2 : 0), narrow, type_un_number);
    ImGui::SameLine(0, between);
    draw_field(ui, "Product", item_.product, product, type_product);
    tooltip(ui, "Product",
            "Items of one product ride together, even if its classes conflict with each other.");
    ImGui::SameLine(0, between);
    draw_field(ui, "Transport category",
               item_.transport_category ? std::to_string(*item_.transport_category) : "", narrow,
               type_category);
    tooltip(ui, "ADR transport category",
            "0 to 4, from column 15 of Table A. It sets the points for each litre or kilogram.");
    ImGui::SameLine(0, between);
    draw_field(ui, "Net quantity", amount(item_.net_quantity), narrow, type_net_quantity);
    tooltip(ui, "Net quantity", "Litres or net kilograms in one item, for its ADR points.");
  }

  void draw_field(const Ui& ui, const char* label, const std::string& value, float width,
                  void (*type)(Item&, std::string_view)) const {
    const auto typed = text_field(ui, label + suffix_, value, width);
    if (!typed) return;
    change_items("Change the goods of items",
                 [type, words = *typed](const Instance&, Item& item) { type(item, words); });
  }

  void change_quantity(const char* label, const std::string& typed) const {
    editing_.change(label, [customer = customer_, row = row_, typed](Instance& edited) {
      set_quantity(edited.customers[customer], row,
                   static_cast<std::int32_t>(typed_whole("Quantity", typed, 0, most_of_a_kind)));
    });
  }

  void change_items(const char* label, std::function<void(const Instance&, Item&)> apply) const {
    editing_.change(label, [customer = customer_, row = row_, apply = std::move(apply)](Instance& edited) {
      web::change_items(edited.customers[customer], row, [&](Item& item) { apply(edited, item); });
    });
  }

  void draw_size(const Ui& ui, const char* label, Length Item::*side, float width) const {
    const auto typed = text_field(ui, label + suffix_, to_text(shown_length(instance_, item_.*side)), width);
    if (!typed) return;
    change_items("Change a size", [label, side, words = *typed](const Instance& edited, Item& item) {
      set_size(edited, item, side, typed_size(edited, label, words));
    });
  }

  void draw_kind(const Ui& ui, float width) const {
    const bool opens =
        dropdown_button(ui, "Load unit" + suffix_, item_kind_words(instance_, item_), width, Font::small);
    const Menu menu(ui, "load unit", opens, 36);
    if (!menu) return;
    for (const LoadUnit& kind : load_units()) {
      if (!menu_row(ui, kind.name, {.aside = size_of(kind)})) continue;
      change_items("Change a load unit",
                   [&kind](const Instance& edited, Item& item) { set_load_unit(edited, item, kind); });
    }
    ImGui::Separator();
    if (menu_row(ui, "Swap width and length")) {
      change_items("Swap width and length",
                   [](const Instance&, Item& item) { std::swap(item.width, item.length); });
    }
    if (menu_row(ui, "Never turn it", {.aside = item_.rotatable ? "" : "✓", .on = !item_.rotatable})) {
      change_items("Change whether items turn",
                   [](const Instance&, Item& item) { item.rotatable = !item.rotatable; });
    }
  }

  void draw_classes(const Ui& ui, float width) const {
    const bool opens =
        dropdown_button(ui, "Classes" + suffix_, item_class_words(instance_, item_), width, Font::small);
    const Menu menu(ui, "classes", opens);
    if (!menu) return;
    if (instance_.classes.empty()) help(ui, "There are no classes yet. Add some under Rules.");
    for (ClassIndex index = 0; index < count_of(instance_.classes); ++index) {
      const bool has = std::count(item_.classes.begin(), item_.classes.end(), index) > 0;
      if (!menu_row(ui, instance_.classes[index],
                    {.icon = has ? icon::check_square_o : icon::square_o, .on = has}))
        continue;
      change_items("Change the classes of items",
                   [index](const Instance&, Item& item) { toggle_class(item, index); });
    }
  }

  const Editing& editing_;
  const Instance& instance_;
  const Item& item_;
  CustomerIndex customer_;
  ItemRow row_;
  std::string suffix_;
};

void draw_adding(const Ui& ui, const Editing& editing, CustomerIndex customer) {
  const Menu menu(ui, "add item", button(ui, "Add item", {.icon = icon::plus, .look = Look::quiet}), 36);
  if (!menu) return;
  const auto add = [&](const LoadUnit* kind) {
    editing.change("Add an item", [customer, kind](Instance& edited) { add_item(edited, customer, kind); });
  };
  for (const LoadUnit& kind : load_units()) {
    if (menu_row(ui, kind.name, {.aside = size_of(kind)})) add(&kind);
  }
  if (menu_row(ui, "another size")) add(nullptr);
}

}  // namespace

void draw_column_titles(const Ui& ui, std::initializer_list<std::pair<std::string, float>> columns) {
  ImVec2 at = ImGui::GetCursorScreenPos();
  for (const auto& [title, width] : columns) {
    draw_text({at.x + ui.theme.line, at.y + ui.theme.space / 2}, elided(title, Font::small, width),
              Font::small, ui.theme.muted);
    at.x += width + ui.theme.space / 2;
  }
  ImGui::Dummy({0, text_size("0", Font::small).y + ui.theme.line});
}

void draw_item_table(const Ui& ui, const Editing& editing, CustomerIndex customer) {
  const Theme& theme = ui.theme;
  const Instance& instance = editing.workspace.instance();
  ItemColumns columns{.count = theme.space * 5.5F, .size = theme.space * (ui.narrow ? 6.5F : 9)};
  const float rest = ImGui::GetContentRegionAvail().x - columns.count - 2 * columns.size -
                     theme.control_height - theme.space * 2.5F;
  columns.kind = std::round(rest * 0.6F);
  columns.classes = rest - columns.kind;
  const std::vector<ItemRow> rows = item_rows(instance.customers[customer]);
  for (std::int32_t index = 0; index < count_of(rows); ++index) {
    ImGui::PushID(index);
    RowView(editing, customer, rows[index], index + 1).draw(ui, columns);
    ImGui::PopID();
    ImGui::Separator();
  }
  if (const std::string remark = weight_remark(instance, instance.customers[customer]); !remark.empty())
    help(ui, remark);
  draw_adding(ui, editing, customer);
}

}  // namespace hazroute::web
