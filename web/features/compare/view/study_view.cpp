#include "features/compare/view/study_view.hpp"

#include <algorithm>
#include <array>

#include "features/compare/state/paper_tables.hpp"
#include "features/compare/state/study_command.hpp"
#include "features/compare/state/study_tables.hpp"
#include "features/compare/state/study_words.hpp"
#include "features/compare/view/distribution_plot.hpp"
#include "features/compare/view/gap_plot.hpp"
#include "features/compare/view/seed_plots.hpp"
#include "features/compare/view/study_form_view.hpp"
#include "features/compare/view/table_view.hpp"
#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "text/unicode.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

void draw_invitation(const Ui& ui) {
  statement(ui, "One run proves little", Font::title);
  paragraph(ui,
            "With another seed or another instance, the other settings may win. A study runs each variant on "
            "the same "
            "instances and seeds, on all cores, and shows:");
  for (const char* line : {"•  how the costs spread, with a dot that opens each run;",
                           "•  how they change with size, conflict density or safety distance;",
                           "•  whether the difference is more than chance, by a paired test;",
                           "•  for Iori's files, the paper's tables with our figures beside its own."}) {
    paragraph(ui, line);
  }
  help(ui, "Choose the question and the number of seeds first, and keep to them. The test comes at the end.");
}

void draw_conclusions(const Ui& ui, const Study& study) {
  if (!study.error().empty()) statement(ui, study.error(), Font::body, ui.theme.warning);
  std::string spoken = study.error();
  for (const Contrast& contrast : study.contrasts()) {
    const Conclusion conclusion = conclusion_of(contrast, pairing_of(study));
    gap(ui, 0.25F);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, ui.theme.line});
    statement(ui, conclusion.headline, Font::strong, conclusion.significant ? ui.theme.accent : ui.theme.ink);
    ImGui::PopStyleVar();
    statement(ui, conclusion.evidence, Font::small);
    spoken += conclusion.headline + " ";
  }
  announce("study", spoken);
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
void draw_gaps_to_bound(const Ui& ui, const Study& study, const Scenario& scenario, Shell& shell) {
  if (study.subject().instance != scenario.subject().instance || !leaves_instances_alone(study.design()))
    return;
  const Proving* proving = scenario.proving();
  if (proving != nullptr && !proving->rises().empty())
    statement(ui, bound_words(study, proving->proof()), Font::small);
  const auto can_prove = [](const Command& one) { return one.id == "prove" && one.enabled; };
  if (std::any_of(shell.commands().begin(), shell.commands().end(), can_prove) &&
      button(ui, "Gaps to a lower bound", {.icon = icon::certificate}))
    shell.later([&shell] { shell.run_command("prove"); });
}

}  // namespace

void StudyView::draw(const Ui& ui, Area area) {
  Study* study = comparison_.study();
  if (ui.narrow && (form_first_ || study == nullptr)) return draw_form(ui, area);
  if (!ui.narrow) {
    draw_form(ui, area.cut_left(side_width(ui)));
    area.cut_left(ui.theme.space * 1.5F);
  }
  scrolling_card(ui, "study results", area, [&] {
    if (ui.narrow && button(ui, "New study", {.icon = icon::flask})) form_first_ = true;
    study != nullptr ? draw_results(ui, *study) : draw_invitation(ui);
  });
}

Charts StudyView::charts() {
  const Study* shown = comparison_.study();
  if (shown == nullptr || shown->instances_with_results() == 0) return {};
  if (!shown->single())
    return {{"Gaps by instance", shown->design().question,
             [=](Ui& ui, Area area) { draw_gaps(ui, area, *shown); }}};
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

void StudyView::draw_form(const Ui& ui, Area area) {
  const Theme& theme = ui.theme;
  draw_card(theme, area);
  Area room = area.inset(theme.padding, theme.space * 1.5F);
  Area foot = room.cut_bottom(theme.control_height);
  room.cut_bottom(theme.space);
  {
    const Region region("study form", room, true);
    draw_study_form(ui, comparison_, shell_);
  }
  if (ui.narrow && comparison_.study() != nullptr) {
    ImGui::SetCursorScreenPos(foot.cut_left(button_width(ui, "Last results") + theme.space).min);
    if (button(ui, "Last results")) form_first_ = false;
  }
  ImGui::SetCursorScreenPos(foot.min);
  if (button(ui, "Run the study", {.icon = icon::play, .look = Look::primary, .width = foot.width()})) {
    shell_.later([this] {
      comparison_.start_study();
      form_first_ = false;
    });
  }
}

void StudyView::draw_results(const Ui& ui, Study& study) {
  draw_study_header(ui, study);
  draw_conclusions(ui, study);
  if (study.trials().running() && !study.trials().claimed() && study.design().variants.size() > 1) {
    help(ui, "The test waits for the last run: stopping when the result looks good would bias it.");
  }
  if (const std::optional<StudyRun> run =
          study.single() ? draw_seeds(ui, study) : draw_instances(ui, study)) {
    shell_.later([this, &study, run = *run] {
      if (&study != comparison_.study()) return;
      open_run(comparison_.viewer, shell_, study.subject_of(run.instance, run.trial),
               study.setup_of(run.trial));
    });
  }
  if (!study.contrasts().empty()) statement(ui, caveat_words(study), Font::small, ui.theme.muted);
  if (study.single() && study.report().seeds > 0)
    draw_gaps_to_bound(ui, study, comparison_.viewer.shown(), shell_);
  draw_command(ui, study);
}

std::optional<StudyRun> StudyView::draw_seeds(const Ui& ui, Study& study) {
  if (study.report().seeds == 0) return std::nullopt;
  draw_fleet_note(ui, study.report());
  gap(ui);
  const std::optional<std::int32_t> trial = draw_distributions(ui, study, clock_);
  gap(ui, 0.5F);
  draw_plots(ui, study);
  return trial ? std::optional(StudyRun{0, *trial}) : std::nullopt;
}

std::optional<StudyRun> StudyView::draw_instances(const Ui& ui, const Study& study) {
  constexpr std::array<std::string_view, 2> layouts{"The paper's tables", "Gaps"};
  std::optional<StudyRun> opened;
  std::vector<FigureTable> tables = paper_tables(study);
  if (!tables.empty()) {
    if (const auto clicked = segmented(ui, layouts, as_in_paper_ ? 0 : 1, 0, Size::small))
      as_in_paper_ = *clicked == 0;
  }
  const bool in_paper = as_in_paper_ && !tables.empty();
  if (!in_paper) tables = {instances_table(study)};
  if (!in_paper && study.instances_with_results() > 0 &&
      (study.family() || study.design().variants.size() > 1))
    reserve(ui.theme.space * 36, [&](Area area) { opened = draw_gaps(ui, area, study); });
  for (const FigureTable& table : tables) {
    gap(ui, 0.5F);
    if (const std::optional<StudyRun> run = draw_table(ui, table, unfolded_[table.title])) opened = run;
  }
  if (in_paper) help(ui, paper_tables_credit(study));
  return opened;
}

void StudyView::draw_command(const Ui& ui, const Study& study) {
  section(ui, "The same with the command");
  const std::string line = study_command(study);
  constexpr std::size_t longest_shown = 700;
  const std::string_view start = start_of(line, longest_shown);
  statement(ui, std::string(start) + (start.size() < line.size() ? " …" : ""), Font::small, ui.theme.muted);
  if (!study.family())
    help(ui,
         "Run it in a folder that holds the instances under these names. Export saves the one on screen.");
  if (button(ui, "Copy command", {.icon = icon::terminal}))
    comparison_.viewer.pool().browser().copy_to_clipboard(line);
}

void StudyView::draw_plots(const Ui& ui, Study& study) {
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
    draw_target_choice(ui, row, study);
    draw_time_to_target(ui, first, study, clock_);
    if (study.design().variants.size() == 1) return;
    const bool factors = !study.report().effects.empty();
    heading(area, factors ? "Each factor's effect" : "Seed by seed");
    factors ? draw_effects(ui, area, study) : draw_differences(ui, area, study);
  });
}

void StudyView::draw_target_choice(const Ui& ui, Area row, Study& study) {
  constexpr std::array<std::string_view, 2> clocks{"Work", "Time"};
  constexpr std::array<std::string_view, target_shares.size()> targets{"Best", "+1%", "+2%", "+5%", "+10%"};
  const Area clock_area = row.cut_right(segmented_width(ui, clocks, Size::small));
  row.cut_right(ui.theme.space);
  const float width = std::min(segmented_width(ui, targets, Size::small), row.width());
  ImGui::SetCursorScreenPos(row.cut_right(width).min);
  const auto now = std::find(target_shares.begin(), target_shares.end(), study.target_share());
  if (const auto clicked = segmented(ui, targets, static_cast<std::int32_t>(now - target_shares.begin()),
                                     width, Size::small)) {
    study.choose_target(target_shares[*clicked]);
  }
  ImGui::SetCursorScreenPos(clock_area.min);
  if (const auto clicked = segmented(ui, clocks, static_cast<std::int32_t>(clock_), 0, Size::small)) {
    clock_ = static_cast<Clock>(*clicked);
  }
}

}  // namespace hazroute::web
