#include "features/compare/view/experiment_view.hpp"

#include <algorithm>
#include <array>

#include "features/compare/state/experiment_words.hpp"
#include "features/compare/view/distribution_plot.hpp"
#include "features/compare/view/experiment_form_view.hpp"
#include "features/compare/view/experiment_plots.hpp"
#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

void draw_invitation(const Ui& ui, const Viewer& viewer) {
  statement(ui, "One run proves little", Font::title);
  paragraph(
      ui,
      "With another seed, the other settings may win. An experiment runs each of them on the same seeds "
      "of “" +
          viewer.subject().title + "”, on all cores, and shows:");
  for (const char* line : {"•  how the costs spread, with a dot for each run that opens it;",
                           "•  how soon the runs reach a good plan;",
                           "•  whether the difference is more than chance, by a paired test."}) {
    paragraph(ui, line);
  }
  help(ui, "Choose the question and the number of seeds first, and keep to them. The test comes at the end.");
}

void draw_conclusions(const Ui& ui, const Experiment& experiment) {
  if (!experiment.error().empty()) statement(ui, experiment.error(), Font::body, ui.theme.warning);
  std::string spoken = experiment.error();
  for (const Contrast& contrast : experiment.contrasts()) {
    const Conclusion conclusion = conclusion_of(contrast, experiment.subject().units);
    gap(ui, 0.25F);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, ui.theme.line});
    statement(ui, conclusion.headline, Font::strong, conclusion.significant ? ui.theme.accent : ui.theme.ink);
    ImGui::PopStyleVar();
    statement(ui, conclusion.evidence, Font::small);
    spoken += conclusion.headline + " ";
  }
  announce("experiment", spoken);
}

void draw_fleet_note(const Ui& ui, const Report& report) {
  std::int32_t over_limit = 0;
  for (const VariantReport& variant : report.variants) over_limit += variant.over_limit;
  if (over_limit == 0) return;
  statement(
      ui,
      drawing::count_words(over_limit, "run") +
          " ended over the fleet limit (crosses). Boxes and figures leave those out; in the test they lose "
          "to any run with fewer vehicles.",
      Font::small, ui.theme.warning);
}

// The bound is that of the instance on screen.
void draw_gaps_to_bound(const Ui& ui, const Experiment& experiment, const Scenario& scenario, Shell& shell) {
  if (experiment.subject().instance != scenario.subject().instance) return;
  const Proving* proving = scenario.proving();
  if (proving != nullptr && !proving->rises().empty())
    statement(ui, bound_words(experiment, proving->proof()), Font::small);
  const auto can_prove = [](const Command& one) { return one.id == "prove" && one.enabled; };
  if (std::any_of(shell.commands().begin(), shell.commands().end(), can_prove) &&
      button(ui, "Gaps to a lower bound", {.icon = icon::certificate}))
    shell.later([&shell] { shell.run_command("prove"); });
}

}  // namespace

void ExperimentView::draw(const Ui& ui, Area area) {
  Experiment* experiment = comparison_.experiment();
  if (ui.narrow && (form_first_ || experiment == nullptr)) return draw_form(ui, area);
  if (!ui.narrow) {
    draw_form(ui, area.cut_left(side_width(ui)));
    area.cut_left(ui.theme.space * 1.5F);
  }
  scrolling_card(ui, "experiment results", area, [&] {
    if (ui.narrow && button(ui, "New experiment", {.icon = icon::flask})) form_first_ = true;
    experiment != nullptr ? draw_results(ui, *experiment) : draw_invitation(ui, comparison_.viewer);
  });
}

Charts ExperimentView::charts() {
  const Experiment* shown = comparison_.experiment();
  if (shown == nullptr || shown->report().seeds == 0) return {};
  const std::string& title = shown->subject().title;
  const bool factors = !shown->report().effects.empty();
  return {
      {"Costs by seed", title, [=, this](Ui& ui, Area /*area*/) { draw_distributions(ui, *shown, clock_); }},
      {"Time to target", title,
       [=, this](Ui& ui, Area area) { draw_time_to_target(ui, area, *shown, clock_); }},
      {factors ? "Effects" : "Seed by seed", title, [=](Ui& ui, Area area) {
         factors ? draw_effects(ui, area, *shown) : draw_differences(ui, area, *shown);
       }}};
}

void ExperimentView::draw_form(const Ui& ui, Area area) {
  const Theme& theme = ui.theme;
  draw_card(theme, area);
  Area room = area.inset(theme.padding, theme.space * 1.5F);
  Area foot = room.cut_bottom(theme.control_height);
  const Area line = room.cut_bottom(theme.space * 3.5F);
  draw_text(line.centre(),
            elided("On “" + comparison_.viewer.subject().title + "”", Font::small, line.width()), Font::small,
            theme.muted, anchor::centre);
  {
    const Region region("experiment form", room, true);
    draw_experiment_form(ui, comparison_, shell_);
  }
  if (ui.narrow && comparison_.experiment() != nullptr) {
    ImGui::SetCursorScreenPos(foot.cut_left(button_width(ui, "Last results") + theme.space).min);
    if (button(ui, "Last results")) form_first_ = false;
  }
  ImGui::SetCursorScreenPos(foot.min);
  if (button(ui, "Run the experiment", {.icon = icon::play, .look = Look::primary, .width = foot.width()})) {
    shell_.later([this] {
      comparison_.start_experiment();
      form_first_ = false;
    });
  }
}

void ExperimentView::draw_results(const Ui& ui, Experiment& experiment) {
  const TrialsAction action = draw_trials_header(ui, experiment.design().question, design_words(experiment),
                                                 experiment.trials(), experiment.error().empty());
  if (action == TrialsAction::start) experiment.start();
  if (action == TrialsAction::cancel) experiment.cancel();
  draw_conclusions(ui, experiment);
  if (experiment.trials().running() && !experiment.trials().claimed()) {
    help(ui, "The test waits for the last seed: stopping when the result looks good would bias it.");
  }
  if (experiment.report().seeds == 0) return;
  draw_fleet_note(ui, experiment.report());
  gap(ui);
  if (const std::optional<std::int32_t> trial = draw_distributions(ui, experiment, clock_)) {
    shell_.later([this, subject = experiment.subject(), setup = experiment.setup_of(*trial)] {
      open_run(comparison_.viewer, shell_, subject, setup);
    });
  }
  gap(ui, 0.5F);
  draw_plots(ui, experiment);
  if (!experiment.contrasts().empty()) statement(ui, caveat_words(experiment), Font::small, ui.theme.muted);
  draw_gaps_to_bound(ui, experiment, comparison_.viewer.shown(), shell_);
}

void ExperimentView::draw_plots(const Ui& ui, Experiment& experiment) {
  const Theme& theme = ui.theme;
  const bool upright = remaining_area().width() < theme.space * 80;
  const float height = std::clamp(ImGui::GetWindowHeight() - theme.space * 37, theme.space * 24,
                                  theme.space * (upright ? 32 : 60));
  const auto heading = [&](Area& room, std::string_view words) {
    Area row = room.cut_top(control_height(theme, Size::small));
    room.cut_top(theme.space / 2);
    row.min.x = draw_text({row.min.x, row.centre().y}, words, Font::strong, theme.ink, anchor::left).max.x;
    return row;
  };
  reserve(upright ? height * 2 + theme.padding : height, [&](Area area) {
    Area first = upright ? area.cut_top(height) : area.cut_left(area.width() * 0.56F);
    upright ? area.cut_top(theme.padding) : area.cut_left(theme.space * 3);
    Area row = heading(first, "Time to target");
    if (first.width() < theme.space * 57)
      row = first.cut_top(control_height(theme, Size::small) + theme.space / 2);
    draw_target_choice(ui, row, experiment);
    draw_time_to_target(ui, first, experiment, clock_);
    const bool factors = !experiment.report().effects.empty();
    heading(area, factors ? "Each factor's effect" : "Seed by seed");
    factors ? draw_effects(ui, area, experiment) : draw_differences(ui, area, experiment);
  });
}

void ExperimentView::draw_target_choice(const Ui& ui, Area row, Experiment& experiment) {
  constexpr std::array<std::string_view, 2> clocks{"Work", "Time"};
  constexpr std::array<std::string_view, target_shares.size()> targets{"Best", "+1%", "+2%", "+5%", "+10%"};
  const Area clock_area = row.cut_right(segmented_width(ui, clocks, Size::small));
  row.cut_right(ui.theme.space);
  const float width = std::min(segmented_width(ui, targets, Size::small), row.width());
  ImGui::SetCursorScreenPos(row.cut_right(width).min);
  const auto now = std::find(target_shares.begin(), target_shares.end(), experiment.target_share());
  if (const auto clicked = segmented(ui, targets, static_cast<std::int32_t>(now - target_shares.begin()),
                                     width, Size::small)) {
    experiment.choose_target(target_shares[*clicked]);
  }
  ImGui::SetCursorScreenPos(clock_area.min);
  if (const auto clicked = segmented(ui, clocks, static_cast<std::int32_t>(clock_), 0, Size::small)) {
    clock_ = static_cast<Clock>(*clicked);
  }
}

}  // namespace hazroute::web
