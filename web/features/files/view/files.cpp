// Opens instance files, downloads the plan and the instance, and adds hazard classes to a plain instance.
#include <algorithm>

#include "analysis/generator.hpp"
#include "features/features.hpp"
#include "io/instance_json.hpp"
#include "model/fleet.hpp"
#include "platform/icons.hpp"

namespace hazroute::web {
namespace {

bool can_take_classes(const Instance& instance) {
  return instance.classes.empty() && std::any_of(instance.customers.begin(), instance.customers.end(),
                                                 [](const Customer& one) { return !one.items.empty(); });
}

class Files final : public Feature {
 public:
  using Feature::Feature;

  void list_commands(Commands& commands) override {
    commands.push_back(
        {.label = "Open",
         .icon = icon::folder_open_o,
         .place = Place::bar_left,
         .hint = "An instance, a spreadsheet or a plan. You can also drop or paste one on the page.",
         .keys = ImGuiKey_O,
         .act = [this] { browser.pick_files(); }});
    if (can_take_classes(workspace.instance())) {
      commands.push_back({.label = "Add hazard classes",
                          .icon = icon::flask,
                          .place = Place::offer,
                          .hint = "As the paper does: one of five classes for each item, and four pairs of "
                                  "classes that must keep a distance. The seed of the run draws them.",
                          .act = [this] { add_hazard_classes(); }});
    }
  }

  // Takes whatever no other feature has claimed.
  bool open_files(const std::vector<OpenedFile>& files) override {
    workspace.open_file(files[0]);
    shell.close_screen();
    if (files.size() > 1) {
      workspace.notices().news("Opened only " + files[0].name, "The page shows one instance at a time.");
    }
    return true;
  }

 private:
  void add_hazard_classes() {
    Instance instance = with_hazard_classes(workspace.instance(), {.seed = workspace.setup().spec.seed});
    Edit edit{.label = "Add hazard classes", .afresh = true};
    if (const std::optional<std::int32_t> fleet = fleet_count(instance)) {
      for (Vehicle& vehicle : instance.vehicles) vehicle.count.reset();
      edit.story = "Random hazard classes are added. Goods that ride apart need more room, so the limit of " +
                   drawing::count_words(*fleet, "vehicle") + " is lifted.";
    }
    workspace.edit(std::move(instance), edit);
  }
};

class Downloads final : public Feature {
 public:
  using Feature::Feature;

  void list_commands(Commands& commands) override {
    commands.push_back(under_export(ExportRow::data, "Plan JSON",
                                    {.label = "Plan as JSON",
                                     .hint = "The best plan, with what it takes to repeat its run.",
                                     .enabled = workspace.best_plan() != nullptr,
                                     .act = [this] { download(".plan.json", workspace.best_plan_json()); }}));
    commands.push_back(
        under_export(ExportRow::data, "Instance JSON",
                     {.label = "Instance as JSON",
                      .hint = "The customers, vehicle and rules, with your edits.",
                      .act = [this] { download(".json", write_instance_json(workspace.instance())); }}));
  }

 private:
  void download(std::string_view ending, const std::string& json) {
    browser.download(file_stem(workspace.subject()).append(ending), "application/json", json);
  }
};

}  // namespace

SharedFeature make_files(PageParts page) { return std::make_shared<Files>(page); }
SharedFeature make_downloads(PageParts page) { return std::make_shared<Downloads>(page); }

}  // namespace hazroute::web
