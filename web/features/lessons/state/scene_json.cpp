#include "features/lessons/state/scene_json.hpp"

#include <algorithm>
#include <array>
#include <limits>

#include "io/numbers.hpp"
#include "text/quote.hpp"

namespace hazroute::web::lessons {
namespace {

constexpr std::int32_t most = std::numeric_limits<std::int32_t>::max() / 4;

std::int32_t count(const Json& json) { return static_cast<std::int32_t>(json.whole(0, most)); }
// Files count from 1, as the page does.
std::int32_t index(const Json& json) { return static_cast<std::int32_t>(json.whole(1, most)) - 1; }
bool is_end(const Json& json) { return json.kind() == JsonKind::string && json.choice({"end"}) == 0; }

PaneId pane(const Json& json) {
  const std::optional<PaneId> named = pane_with_key(json.string());
  if (!named)
    json.refuse("There is no pane " + in_quotes(json.string()),
                "Use routes, packing, generations or diversity.");
  return *named;
}

std::int32_t example_named(const Json& json, std::span<const Example> examples) {
  const std::string name = json.string();
  for (std::int32_t at = 0; at < count_of(examples); ++at) {
    if (examples[at].name == name) return at;
  }
  json.refuse("There is no example " + in_quotes(name), "Add it under \"examples\".");
}

constexpr std::array<std::string_view, 5> focus_keys{"customer", "item", "route", "class", "member"};

template <typename AnyFocus>
auto fields_of(AnyFocus& focus) {
  return std::array{&focus.customer, &focus.item, &focus.route, &focus.hazard_class, &focus.member};
}

Focus read_selection(const Json& json) {
  json.allow_only({"customer", "item", "route", "class", "member"});
  Focus focus;
  for (std::size_t at = 0; at < focus_keys.size(); ++at) {
    if (const auto number = json.find(focus_keys[at])) *fields_of(focus)[at] = index(*number);
  }
  return focus;
}

InsideView read_inside(const Json& json) {
  json.allow_only({"part", "step"});
  const std::optional<Json> step = json.find("step");
  InsideView view{json.at("part").string()};
  if (step) view.step = is_end(*step) ? most : index(*step);
  return view;
}

TwoItemsView read_two_items(const Json& json, const Instance& instance) {
  json.allow_only({"corners", "euclidean", "corner_line"});
  if (!has_two_items(instance)) json.refuse("The example has fewer than two items", "Use another example.");
  const std::vector<Json> numbers = json.at("corners").elements();
  TwoItemsView view;
  if (numbers.size() != view.corners.size()) {
    json.at("corners").refuse("Expected 4 numbers", "Give x and y of the first item, then of the second.");
  }
  for (std::size_t at = 0; at < numbers.size(); ++at) view.corners[at] = numbers[at].length();
  if (const auto flag = json.find("euclidean")) view.euclidean = flag->boolean();
  if (const auto flag = json.find("corner_line")) view.corner_line = flag->boolean();
  return view;
}

void read_view(const Json& json, Scene& scene) {
  ViewPosition& view = scene.view;
  if (const auto moment = json.find("moment")) {
    view.moment = is_end(*moment) ? std::nullopt : std::optional(count(*moment));
    scene.member.reset();
  }
  if (const auto member = json.find("member")) scene.member = index(*member);
  if (const auto vehicle = json.find("vehicle")) view.vehicle = index(*vehicle);
  if (const auto items = json.find("items_loaded")) {
    view.packing_step = is_end(*items) ? std::nullopt : std::optional(count(*items));
  }
  if (const auto selection = json.find("select")) view.selection = read_selection(*selection);
  if (const auto maximised = json.find("maximised")) view.maximised = pane(*maximised);
  if (const auto panes = json.find("panes")) {
    scene.panes.clear();
    for (const Json& one : panes->elements(4)) scene.panes.push_back(pane(one));
  }
}

std::string two_items_json(const TwoItemsView& view) {
  std::string corners;
  for (const Length one : view.corners)
    corners += (corners.empty() ? "[" : ", ") + number_text(to_units(one));
  JsonObject object;
  object.add("corners", corners + "]");
  if (view.euclidean) object.add("euclidean", "true");
  if (view.corner_line) object.add("corner_line", "true");
  return object.on_one_line();
}

}  // namespace

Scene read_scene(const Json& json, std::span<const Example> examples, const Scene* from) {
  json.allow_only({"example", "moment", "member", "vehicle", "items_loaded", "select", "maximised", "panes",
                   "inside", "two_items"});
  Scene scene = from != nullptr ? *from : Scene();
  if (const auto name = json.find("example")) {
    const std::int32_t example = example_named(*name, examples);
    if (example != scene.example) scene = {.example = example, .panes = scene.panes};
  }
  read_view(json, scene);
  if (const auto inside = json.find("inside")) {
    const bool closed = inside->kind() == JsonKind::boolean && !inside->boolean();
    scene.inside = closed ? std::nullopt : std::optional(read_inside(*inside));
  }
  if (const auto two = json.find("two_items")) {
    scene.two_items = read_two_items(*two, *examples[scene.example].subject.instance);
  }
  if (scene.inside && scene.two_items) {
    json.refuse("A scene cannot show both \"inside\" and \"two_items\"", "Keep one of them.");
  }
  if (scene.inside && scene.inside->part != class_order_part && !scene.member) {
    json.refuse("\"inside\" needs a member to look into", "Add \"member\".");
  }
  return scene;
}

std::string scene_json(const Scene& scene, std::span<const Example> examples) {
  const ViewPosition& view = scene.view;
  JsonObject object;
  object.add("example", json_string(examples[scene.example].name));
  if (view.moment && !scene.member) object.add("moment", std::to_string(*view.moment));
  if (scene.member) object.add("member", std::to_string(*scene.member + 1));
  if (view.vehicle > 0) object.add("vehicle", std::to_string(view.vehicle + 1));
  if (view.packing_step) object.add("items_loaded", std::to_string(*view.packing_step));
  JsonObject selection;
  for (std::size_t at = 0; at < focus_keys.size(); ++at) {
    if (const auto number = *fields_of(view.selection)[at])
      selection.add(focus_keys[at], std::to_string(*number + 1));
  }
  if (!selection.empty()) object.add("select", selection.on_one_line());
  if (view.maximised) object.add("maximised", json_string(pane_key(*view.maximised)));
  std::vector<std::string> panes;
  for (const PaneId one : scene.panes) panes.emplace_back(pane_key(one));
  if (!panes.empty()) object.add("panes", json_strings(panes));
  if (scene.inside) {
    JsonObject inside;
    inside.add("part", json_string(scene.inside->part)).add("step", std::to_string(scene.inside->step + 1));
    object.add("inside", inside.on_one_line());
  }
  if (scene.two_items) object.add("two_items", two_items_json(*scene.two_items));
  return object.on_one_line();
}

}  // namespace hazroute::web::lessons
