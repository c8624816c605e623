// Compare: its screen with three tabs, its exports and links, and the drop of many files that starts a batch.
#include <array>

#include "features/compare/state/compare_link.hpp"
#include "features/compare/view/batch_view.hpp"
#include "features/compare/view/experiment_view.hpp"
#include "features/compare/view/pair_view.hpp"
#include "features/features.hpp"
#include "features/links/view/links.hpp"
#include "platform/icons.hpp"
#include "views/menu.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view title = "Compare";

class Compare final : public Feature {
 public:
  Compare(PageParts page, Links& links) : Feature(page), links_(links) {}

  void list_commands(Commands& commands) override {
    commands.push_back(
        under_solve({.id = "compare",
                     .label = std::string(title),
                     .icon = icon::balance_scale,
                     .hint = "Two runs side by side, experiments over many seeds, and the paper's tables.",
                     .on = is_open(),
                     .act = [this] { is_open() ? shell.close_screen() : open(comparison_.tab); }}));
    if (!is_open() || !comparison_.has_results()) return;
    for (Command& command : exports()) {
      const std::string format = std::exchange(command.label, "Comparison as " + command.label);
      commands.push_back(under_export(ExportRow::data, "Comparison " + format, std::move(command)));
    }
  }

  bool open_files(const std::vector<OpenedFile>& files) override {
    std::vector<BatchFile> batch = read_batch(files);
    if (batch.empty()) return false;
    comparison_.start_batch(std::move(batch));
    open(CompareTab::batch);
    return true;
  }

  void update() override {
    const bool experiment_ran = comparison_.own_is_running(CompareTab::experiment);
    const bool batch_ran = comparison_.own_is_running(CompareTab::batch);
    const bool stored = comparison_.stored();
    comparison_.update();
    if (stored && !comparison_.stored()) {
      workspace.notices().error("This browser cannot keep these results",
                                "They last until you leave the page. Download them, or keep their link.");
    }
    // The bar and the settings still start runs while Compare is open.
    if (is_open() && comparison_.tab == CompareTab::runs && workspace.run())
      comparison_.pair.take_up_screen();
    if (experiment_ran && !comparison_.own_is_running(CompareTab::experiment))
      announce_end(CompareTab::experiment, "The experiment has ended");
    if (batch_ran && !comparison_.own_is_running(CompareTab::batch))
      announce_end(CompareTab::batch, "The batch has ended");
  }

  void add_to_link(Link& link) override {
    if (is_open() && comparison_.has_results()) link = link_to(comparison_);
  }

  bool open_link(const Link& link) override {
    if (!open_comparison(link, comparison_, [this](const Link& behind) { links_.show(behind); })) {
      return false;
    }
    show_screen();
    return true;
  }

 private:
  [[nodiscard]] bool is_open() const { return shell.screen() == title; }

  void announce_end(CompareTab tab, std::string words) {
    if (is_open() && comparison_.tab == tab) return;
    workspace.notices().post(
        {.title = std::move(words), .action = "Show it", .act = [this, tab] { open(tab); }});
  }

  void open(CompareTab tab) {
    show_screen();
    comparison_.open_tab(tab);
  }

  void show_screen() {
    if (is_open()) return;
    shell.close_drawer();
    shell.open_screen({.title = std::string(title),
                       .draw = [this](Ui& ui, Area area) { draw(ui, area); },
                       .charts = [this] { return charts(); }});
  }

  Charts charts() {
    if (comparison_.tab == CompareTab::experiment) return experiment_view_.charts();
    return comparison_.tab == CompareTab::runs ? pair_view_.charts() : Charts();
  }

  void draw(Ui& ui, Area area) {
    draw_tabs(ui, area.cut_top(ui.theme.control_height));
    area.cut_top(ui.theme.space);
    if (comparison_.tab == CompareTab::runs) pair_view_.draw(ui, area);
    if (comparison_.tab == CompareTab::experiment) experiment_view_.draw(ui, area);
    if (comparison_.tab == CompareTab::batch) batch_view_.draw(ui, area);
  }

  void draw_tabs(const Ui& ui, Area row) {
    constexpr std::array<std::string_view, 3> tabs{"Two runs", "Experiment", "Batch"};
    ImGui::SetCursorScreenPos(row.min);
    if (const auto clicked = segmented(ui, tabs, static_cast<std::int32_t>(comparison_.tab))) {
      shell.later([this, tab = static_cast<CompareTab>(*clicked)] { open(tab); });
    }
    const bool enabled = comparison_.has_results();
    constexpr std::string_view label = "Results as…";
    const ButtonOptions options{.icon = icon::download, .enabled = enabled};
    ImGui::SetCursorScreenPos(row.cut_right(ui.narrow ? row.height() : button_width(ui, label, options)).min);
    const bool opens =
        ui.narrow ? icon_button(ui, icon::download, label, options) : button(ui, label, options);
    if (const Menu menu(ui, label, opens, 22); menu && enabled) draw_exports(ui);
    row.cut_right(ui.theme.space / 2);
    if (comparison_.tab != CompareTab::runs) draw_kept(ui, row);
  }

  void draw_kept(const Ui& ui, Area row) {
    const std::string_view label = comparison_.tab == CompareTab::batch ? "Your batches" : "Your experiments";
    const ButtonOptions options{.icon = icon::history, .hint = "This browser keeps the latest eight."};
    ImGui::SetCursorScreenPos(row.cut_right(ui.narrow ? row.height() : button_width(ui, label, options)).min);
    const bool opens =
        ui.narrow ? icon_button(ui, icon::history, label, options) : button(ui, label, options);
    if (const Menu menu(ui, label, opens, 80); menu) {
      const std::vector<KeptLink> kept = comparison_.kept();
      if (kept.empty()) menu_row(ui, "None yet", {.enabled = false});
      for (std::int32_t number = 0; const KeptLink& one : kept) {
        if (menu_row(ui, std::to_string(++number) + ". " + one.title, {.on = comparison_.is_shown(one)}))
          shell.later([this, one] { comparison_.reopen(one); });
      }
    }
  }

  Commands exports() {
    const auto download = [this](const char* ending, const char* type,
                                 std::string (Comparison::*write)() const) {
      return [this, ending, type, write] {
        if (comparison_.has_results())
          browser.download(comparison_.file_stem() + ending, type, (comparison_.*write)());
      };
    };
    return {{.label = "CSV",
             .icon = icon::table,
             .hint = "Every figure, for a spreadsheet, R or Python.",
             .act = download(".csv", "text/csv", &Comparison::csv)},
            {.label = "LaTeX",
             .icon = icon::file_text_o,
             .hint = "Tables to \\input in a report.",
             .act = download(".tex", "application/x-tex", &Comparison::latex)}};
  }

  void draw_exports(const Ui& ui) {
    for (const Command& command : exports()) {
      if (menu_row(ui, command.label, {.icon = command.icon, .hint = command.hint})) shell.later(command.act);
    }
    if (menu_row(ui, "Link",
                 {.icon = icon::link, .hint = "Opens these results anywhere, and can check them."})) {
      shell.later([this] { links_.share(link_to(comparison_)); });
    }
  }

  void propose_experiment() {
    open(CompareTab::experiment);
    comparison_.propose_pair();
    experiment_view_.show_form();
  }

  Links& links_;
  Comparison comparison_{workspace};
  PairView pair_view_{comparison_, shell, [this] { propose_experiment(); }};
  ExperimentView experiment_view_{comparison_, shell};
  BatchView batch_view_{comparison_, shell};
};

}  // namespace

SharedFeature make_compare(PageParts page, Links& links) { return std::make_shared<Compare>(page, links); }

}  // namespace hazroute::web
