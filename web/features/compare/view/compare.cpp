// Compare: its screen with two tabs, its exports and links, and the drop of many files that starts a study.
#include <array>

#include "features/compare/state/compare_link.hpp"
#include "features/compare/state/study_command.hpp"
#include "features/compare/view/pair_view.hpp"
#include "features/compare/view/study_view.hpp"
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
                     .hint = "Two runs side by side, and studies over many instances and seeds.",
                     .on = is_open(),
                     .act = [this] { is_open() ? shell.close_screen() : open(comparison_.tab); }}));
    if (!is_open() || !comparison_.has_results()) return;
    for (Command& command : exports()) {
      const std::string format = std::exchange(command.label, "Comparison as " + command.label);
      commands.push_back(under_export(ExportRow::data, "Comparison " + format, std::move(command)));
    }
  }

  bool open_files(const std::vector<OpenedFile>& files) override {
    StudyForm& form = comparison_.form;
    const bool awaited =
        is_open() && comparison_.tab == CompareTab::study && form.source == InstanceSource::files;
    std::vector<StudyInstance> instances = read_study_files(files, awaited && !files[0].by_script ? 1 : 2);
    if (instances.empty()) return false;
    if (awaited) {
      form.files = std::move(instances);
      study_view_.show_form();
      return true;
    }
    form = form_for_files(std::move(instances));
    comparison_.start_study();
    open(CompareTab::study);
    return true;
  }

  void leaving() override { comparison_.leaving(); }

  void update() override {
    const KeptStudies& studies = comparison_.studies();
    const bool ran = studies.own_is_running();
    const bool stored = studies.stored();
    comparison_.update();
    if (stored && !studies.stored()) {
      workspace.notices().error("This browser cannot keep these results",
                                "They last until you leave the page. Download them, or keep their link.");
    }
    // The bar and the settings still start runs while Compare is open.
    if (is_open() && comparison_.tab == CompareTab::runs && workspace.run())
      comparison_.pair.take_up_screen();
    if (!ran || studies.own_is_running() || (is_open() && comparison_.tab == CompareTab::study)) return;
    workspace.notices().post(
        {.title = "The study has ended", .action = "Show it", .act = [this] { open(CompareTab::study); }});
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

  Charts charts() { return comparison_.tab == CompareTab::runs ? pair_view_.charts() : study_view_.charts(); }

  void draw(Ui& ui, Area area) {
    draw_tabs(ui, area.cut_top(ui.theme.control_height));
    area.cut_top(ui.theme.space);
    comparison_.tab == CompareTab::runs ? pair_view_.draw(ui, area) : study_view_.draw(ui, area);
  }

  void draw_tabs(const Ui& ui, Area row) {
    constexpr std::array<std::string_view, 2> tabs{"Two runs", "Study"};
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
    constexpr std::string_view label = "Your studies";
    const ButtonOptions options{.icon = icon::history, .hint = "This browser keeps the latest eight."};
    ImGui::SetCursorScreenPos(row.cut_right(ui.narrow ? row.height() : button_width(ui, label, options)).min);
    const bool opens =
        ui.narrow ? icon_button(ui, icon::history, label, options) : button(ui, label, options);
    if (const Menu menu(ui, label, opens, 80); menu) {
      const std::vector<KeptLink> kept = comparison_.studies().all();
      if (kept.empty()) menu_row(ui, "None yet", {.enabled = false});
      for (std::int32_t number = 0; const KeptLink& one : kept) {
        if (menu_row(ui, std::to_string(++number) + ". " + one.title,
                     {.on = comparison_.studies().is_shown(one)}))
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
    if (comparison_.tab == CompareTab::study &&
        menu_row(ui, "Command line",
                 {.icon = icon::terminal, .hint = "Copies the GNU parallel line that repeats it."}))
      browser.copy_to_clipboard(study_command(*comparison_.study()));
  }

  void propose_study() {
    open(CompareTab::study);
    comparison_.propose_pair();
    study_view_.show_form();
  }

  Links& links_;
  Comparison comparison_{workspace};
  PairView pair_view_{comparison_, shell, [this] { propose_study(); }};
  StudyView study_view_{comparison_, shell};
};

}  // namespace

SharedFeature make_compare(PageParts page, Links& links) { return std::make_shared<Compare>(page, links); }

}  // namespace hazroute::web
