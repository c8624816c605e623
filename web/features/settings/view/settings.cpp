// The settings drawer: the run's limits, the problem's options, and every parameter with a line of help.
#include <algorithm>
#include <limits>

#include "features/features.hpp"
#include "features/settings/view/problem_options.hpp"
#include "model/limits.hpp"
#include "platform/icons.hpp"
#include "state/typed_number.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view title = "Settings";
constexpr double most_seconds = 1e6;

class SettingsDrawer final : public Feature {
 public:
  using Feature::Feature;

  void list_commands(Commands& commands) override {
    commands.push_back(under_solve({.id = "settings",
                                    .label = std::string(title),
                                    .icon = icon::sliders,
                                    .on = shell.drawer() == title,
                                    .keys = ImGuiKey_Comma,
                                    .act = [this] { toggle_drawer(); }}));
  }

 private:
  void toggle_drawer() {
    if (shell.drawer() == title) {
      shell.close_drawer();
      return;
    }
    shell.open_drawer({.title = std::string(title),
                       .body = [this](Ui& ui) { draw_body(ui); },
                       .footer = [this](Ui& ui) { draw_footer(ui); }});
  }

  // Every change solves again at once, from nothing.
  void change(std::function<void(RunSetup&)> apply) {
    shell.later([this, apply = std::move(apply)] {
      RunSetup setup = workspace.setup();
      setup.spec.start.reset();
      apply(setup);
      workspace.solve(std::move(setup));
    });
  }

  void draw_body(const Ui& ui) {
    section(ui, "Run");
    draw_run(ui);
    section(ui, "Problem");
    draw_problem_options(ui, workspace, shell, true);
    std::string_view group;
    for (const Setting& setting : all_settings()) {
      if (std::exchange(group, setting.group) != setting.group) section(ui, group);
      ImGui::PushID(&setting);
      draw_setting(ui, setting);
      ImGui::PopID();
      row_help(ui, setting.help);
    }
  }

  void draw_run(const Ui& ui) {
    const RunSetup& now = workspace.setup();
    if (const auto typed = field_row(ui, "Seed", std::to_string(now.spec.seed))) {
      change([text = *typed](RunSetup& setup) {
        setup.spec.seed = static_cast<std::uint32_t>(
            typed_whole("Seed", text, 0, std::numeric_limits<std::uint32_t>::max()));
      });
    }
    row_help(ui, "The same seed gives the same run, on any computer.");
    if (const auto typed = field_row(ui, "Time limit (s)",
                                     now.limits.seconds ? number_to_type(*now.limits.seconds) : "", "none")) {
      change([text = *typed](RunSetup& setup) {
        setup.limits = {};
        if (!text.empty()) setup.limits.seconds = typed_number("Time limit", text, 0, most_seconds);
      });
    }
    row_help(ui, "Without a limit, a run ends with its last generation, or after a few seconds of work.");
    if (const auto typed =
            field_row(ui, "Work limit", now.limits.work ? std::to_string(*now.limits.work) : "", "none")) {
      change([text = *typed](RunSetup& setup) {
        setup.limits = {};
        if (!text.empty()) setup.limits.work = typed_whole("Work limit", text, 0, most_work);
      });
    }
    row_help(ui, "A limit that repeats exactly; a million is about a second.");
    if (const auto typed = field_row(ui, "Workers", std::to_string(now.spec.islands))) {
      change([text = *typed](RunSetup& setup) {
        setup.spec.islands = static_cast<std::int32_t>(typed_whole("Workers", text, 1, limits::islands));
      });
    }
    row_help(ui, "Islands that search side by side; the plots follow the first. This computer has " +
                     drawing::count_words(browser.cores(), "core") + ".");
  }

  void draw_setting(const Ui& ui, const Setting& setting) {
    const Parameters& now = workspace.setup().spec.settings.parameters;
    const auto set = [this, &setting](std::function<double()> value) {
      change([&setting, value = std::move(value)](RunSetup& setup) {
        setting.set(setup.spec.settings.parameters, value());
      });
    };
    if (setting.kind == SettingKind::toggle) {
      if (bool on = setting.get(now) != 0; toggle(ui, setting.label, on)) set([on] { return on ? 1 : 0; });
    } else if (setting.kind == SettingKind::choice) {
      if (const auto clicked = draw_choice(ui, setting, now)) set([index = *clicked] { return index; });
    } else if (const auto typed = field_row(ui, setting.label, setting_text(setting, now))) {
      set([&setting, text = *typed] {
        if (setting.kind == SettingKind::real)
          return typed_number(setting.label, text, setting.low, setting.high);
        return static_cast<double>(typed_whole(setting.label, text, static_cast<std::int64_t>(setting.low),
                                               static_cast<std::int64_t>(setting.high)));
      });
    }
  }

  static std::optional<std::int32_t> draw_choice(const Ui& ui, const Setting& setting,
                                                 const Parameters& now) {
    std::vector<std::string> words(setting.choices.begin(), setting.choices.end());
    for (std::string& one : words) std::replace(one.begin(), one.end(), '_', ' ');
    const std::vector<std::string_view> labels(words.begin(), words.end());
    text(ui, setting.label);
    return segmented(ui, labels, static_cast<std::int32_t>(setting.get(now)),
                     ImGui::GetContentRegionAvail().x);
  }

  void draw_footer(const Ui& ui) {
    if (button(ui, "Next seed", {.icon = icon::random, .look = Look::primary})) {
      change([](RunSetup& setup) { ++setup.spec.seed; });
    }
    const Settings& settings = workspace.setup().spec.settings;
    ImGui::SameLine();
    if (button(ui, "Reset to " + std::string(preset_name(settings.preset)),
               {.enabled = settings != preset_settings(settings.preset)})) {
      shell.later([this, preset = settings.preset] { workspace.solve_with(preset); });
    }
  }
};

}  // namespace

SharedFeature make_settings(PageParts page) { return std::make_shared<SettingsDrawer>(page); }

}  // namespace hazroute::web
