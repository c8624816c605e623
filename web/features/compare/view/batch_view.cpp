#include "features/compare/view/batch_view.hpp"

#include <array>
#include <limits>
#include <utility>

#include "features/compare/state/batch_tables.hpp"
#include "features/compare/view/table_view.hpp"
#include "platform/icons.hpp"
#include "state/typed_number.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"

namespace hazroute::web {

void BatchView::draw(const Ui& ui, Area area) {
  if (!ui.narrow) {
    scrolling_card(ui, "batch options", area.cut_left(side_width(ui)), [&] { draw_options(ui); });
    area.cut_left(ui.theme.space * 1.5F);
  }
  scrolling_card(ui, "batch results", area, [&] {
    draw_results(ui);
    if (ui.narrow) draw_options(ui);
  });
}

void BatchView::change(std::function<void(BatchOptions&)> apply) {
  shell_.later([this, apply = std::move(apply)] {
    BatchOptions options = comparison_.batch_options;
    apply(options);
    comparison_.set_batch_options(options);
  });
}

void BatchView::draw_options(const Ui& ui) {
  const BatchOptions& now = comparison_.batch_options;
  const float width = ImGui::GetContentRegionAvail().x;
  section(ui, "Files");
  if (button(ui, "Choose files", {.icon = icon::folder_open_o, .width = width})) {
    comparison_.viewer.pool().browser().pick_files();
  }
  help(ui, "Two or more at once. You can also drop them anywhere on the page.");
  section(ui, "How to solve them");
  constexpr std::array<std::string_view, 2> presets{"Preset paper", "Preset tuned"};
  if (const auto clicked = segmented(ui, presets, static_cast<std::int32_t>(now.preset), width)) {
    change([preset = static_cast<Preset>(*clicked)](BatchOptions& options) { options.preset = preset; });
  }
  if (const auto typed = field_row(ui, "Seed", std::to_string(now.seed))) {
    change([text = *typed](BatchOptions& options) {
      options.seed =
          static_cast<std::uint32_t>(typed_whole("Seed", text, 0, std::numeric_limits<std::uint32_t>::max()));
    });
  }
  if (now.preset == Preset::tuned) {
    if (const auto typed = field_row(ui, "Work per file", std::to_string(now.tuned_work))) {
      change([text = *typed](BatchOptions& options) {
        options.tuned_work = typed_whole("Work per file", text, 1, most_work);
      });
    }
    help(ui, "A million is about a second.");
  }
  if (bool on = now.conflicts; toggle(ui, "Add hazard classes", on)) {
    change([on](BatchOptions& options) { options.conflicts = on; });
  }
  help(ui, "As in the paper's Table 1: five random classes, four conflicts, and no fleet limit.");
}

void BatchView::draw_results(const Ui& ui) {
  if (comparison_.batch() == nullptr) {
    statement(ui, "Drop Iori's files to make the paper's tables", Font::title);
    paragraph(
        ui,
        "Drop many files such as 2l_cvrp0101.txt at once. The page solves them on all cores, and sets each "
        "result beside the paper's figure and the best known cost. A row opens its run.");
    help(
        ui,
        "The paper has groups 1 to 16, which are 80 files. They are not part of this page: the University of "
        "Bologna publishes them as the 2L-CVRP instances. Other instance files run too, without those "
        "figures.");
    return;
  }
  Batch& batch = *comparison_.batch();
  const TrialsAction action = draw_trials_header(
      ui, "The paper's tables", "Preset " + std::string(preset_name(batch.options().preset)), batch.trials());
  if (action == TrialsAction::start) batch.trials().start();
  if (action == TrialsAction::cancel) batch.trials().cancel();
  for (const FigureTable& table : paper_tables(batch)) {
    gap(ui, 0.5F);
    if (const auto file = draw_table(ui, table, unfolded_[table.title])) {
      shell_.later([this, &batch, file = *file] {
        if (&batch != comparison_.batch()) return;
        open_run(comparison_.viewer, shell_, batch.subject_of(file), batch.setup());
      });
    }
  }
  gap(ui, 0.5F);
  help(ui, batch_credit(batch));
}

}  // namespace hazroute::web
