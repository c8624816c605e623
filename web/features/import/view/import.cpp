// Opens spreadsheets through a preview.
#include <algorithm>

#include "assets/assets.hpp"
#include "features/answers/job/site_split.hpp"
#include "features/features.hpp"
#include "features/import/state/dropped.hpp"
#include "features/import/state/pending_import.hpp"
#include "features/import/view/import_views.hpp"
#include "features/import/view/road_distances.hpp"
#include "hazards/notes.hpp"
#include "platform/icons.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"
#include "worker/remote_job.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view title = "Your round";

class Import final : public Feature {
 public:
  Import(PageParts page, SharedFeature plan_check) : Feature(page), plan_check_(std::move(plan_check)) {}

  bool open_files(const std::vector<OpenedFile>& files) override {
    Dropped dropped =
        sort_out(files, latest() ? &latest()->file() : nullptr, std::exchange(distances_wanted_, false));
    const bool for_preview = dropped.tables || (latest() && !dropped.plan);
    if (dropped.has_instance || !for_preview) {
      if (latest()) shell.close_dialog();
      if (dropped.has_instance || !dropped.distances) return false;
      add_road_distances(workspace, shell, *dropped.distances);
      return !dropped.plan;
    }
    if (files.front().by_script) {
      unasked_.start(import_with(std::move(dropped), true));
    } else {
      show(std::move(dropped));
    }
    return true;
  }

  bool still_opening() override {
    if (const std::optional<RoundImport> import = unasked_.take()) open_unasked(*import);
    return unasked_.import().has_value();
  }

  void list_commands(Commands& commands) override {
    commands.push_back(
        {.label = "Spreadsheet template",
         .icon = icon::table,
         .place = Place::instances,
         .hint = "A CSV file to fill in with your own round. Then open it, drop it, or paste its cells.",
         .act = [this] { download_template(); }});
    commands.push_back(
        {.label = "Road distances",
         .icon = icon::road,
         .hint = "A spreadsheet of the distances between these places, instead of straight lines.",
         .act = [this] { pick_distances(); }});
    if (!workspace.instance().distances.empty()) {
      commands.push_back({.label = "Unit of road distances",
                          .icon = icon::road,
                          .hint = "Kilometres, metres or miles.",
                          .act = [this] { ask_distance_unit(workspace, shell); }});
    }
  }

  void update() override {
    show_when_previewed();
    if (!split_ || !split_->ended()) return;
    const std::unique_ptr<RemoteJob<SiteSplitJob>> job = std::move(split_);
    if (job->result()) {
      open(job->result()->instance, job->result()->notes);
    } else {
      workspace.notices().error("Could not split into visits", job->error());
    }
  }

 private:
  // With every answer so far, though the screen may not show them yet.
  [[nodiscard]] const std::optional<RoundImport>& latest() const {
    return pending_.import() ? pending_.import() : import_;
  }

  void show_when_previewed() {
    if (std::optional<RoundImport> next = pending_.take()) import_ = std::move(next);
  }

  void download_template() {
    browser.download("round-template.csv", "text/csv", assets::find("template.csv").value_or(""));
  }

  void pick_distances() {
    distances_wanted_ = true;
    browser.pick_files();
  }

  [[nodiscard]] RoundImport import_with(Dropped dropped, bool by_script) const {
    const bool fresh =
        dropped.tables && (!latest() || by_script || !adds_to(latest()->file(), *dropped.tables));
    ImportAnswers answers = fresh ? first_answers(workspace.instance()) : latest()->answers();
    answers.by_script = by_script;
    if (dropped.distances) {
      answers.distances = dropped.distances;
      answers.distance_unit.reset();
    }
    if (dropped.rules) answers.rules.take_file(*dropped.rules);
    if (fresh) return {std::move(*dropped.tables), std::move(answers)};
    RoundImport next = *latest();
    if (dropped.tables) next.add_tables(std::move(*dropped.tables));
    if (dropped.distances || dropped.rules) next.answer(std::move(answers));
    return next;
  }

  void open_unasked(const RoundImport& import) {
    const ImportPreview& preview = import.preview();
    if (!preview.instance) throw std::runtime_error(preview.question);
    plan_.reset();
    open(*preview.instance, {});
    std::vector<std::string> notes;
    for (const sheet::Note& note : preview.notes) notes.push_back(note.text);
    if (!notes.empty()) workspace.notices().news("How the sheet was read", joined(notes, " "));
    if (preview.instance->classes.empty()) return;
    notes = preview.rules.applied->mappings;
    notes.emplace_back(rules_caveat);
    workspace.notices().news("Rules: " + preview.rules_name, joined(notes, " "));
  }

  void open(Instance instance, const std::vector<std::string>& splits) {
    Subject subject = subject_of(std::move(instance));
    subject.edited = true;  // The answers in the preview are in no file.
    if (!splits.empty())
      subject.story =
          drawing::count_words(count_of(splits), "site") + " split into visits. " + splits.front();
    RunSetup setup = setup_of(Preset::tuned);
    setup.spec.islands = workspace.setup().spec.islands;
    workspace.open(std::move(subject), std::move(setup));
    const std::optional<OpenedFile> plan = std::exchange(plan_, {});
    if (!plan) workspace.solve();
    if (shell.dialog() == title) shell.close_dialog();
    shell.close_screen();
    if (plan) plan_check_->open_files({*plan});
  }

  void show(Dropped dropped) {
    std::optional<OpenedFile> plan = dropped.plan;
    RoundImport import = import_with(std::move(dropped), false);
    // Opening first lets the dialog that it replaces forget its own round.
    if (shell.dialog() != title) {
      shell.open_dialog({.title = std::string(title),
                         .width = 148,
                         .height = 92,
                         .body = [this](Ui& ui) { draw_body(ui); },
                         .footer = [this](Ui& ui) { draw_footer(ui); },
                         .closed = [this] { forget(); }});
    }
    split_.reset();
    if (!latest() || latest()->file().name != import.file().name) {
      plan_.reset();
      typos_ = {};
    }
    if (plan) plan_ = std::move(plan);
    import_.reset();
    pending_.start(std::move(import));
    show_when_previewed();
    map_ = {};
  }

  void forget() {
    pending_.cancel();
    import_.reset();
    split_.reset();
    plan_.reset();
    distances_wanted_ = false;
  }

  ImportView view() {
    return {*import_, typos_,
            [this](std::function<void(RoundImport&)> change) {
              shell.later([this, change = std::move(change)] {
                split_.reset();
                distances_wanted_ = false;
                if (!import_) return;
                RoundImport next = *latest();
                change(next);
                pending_.start(std::move(next));
                show_when_previewed();
              });
            },
            [this] { browser.pick_files(); }};
  }

  void draw_rules(const Ui& ui) {
    const ImportPreview& preview = import_->preview();
    draw_rules_choice(ui, import_->answers().rules, preview.rules, preview.reading.unit, typos_,
                      [this](const auto& change) {
                        view().answer([change](ImportAnswers& answers) { change(answers.rules); });
                      });
  }

  void draw_body(Ui& ui) {
    if (!import_) return help(ui, "Reading the sheet…");
    draw_column_preview(ui, view());
    gap(ui, 0.25F);
    Area room = remaining_area();
    const float between = ui.theme.space * 3;
    const bool stacked = room.width() < ui.theme.space * 120 || room.height() < ui.theme.space * 30;
    const float width = (room.width() - 2 * between) / 3;
    room.cut_bottom(ui.theme.space * 1.5F);
    const auto part = [&](const char* id, float share, const auto& draw) {
      std::optional<Region> region;
      if (!stacked) region.emplace(id, room.cut_left(width * share), true);
      draw();
      room.cut_left(between);
      if (stacked) gap(ui);
    };
    const bool narrow = std::exchange(ui.narrow, stacked);
    part("round", 1.05F, [&] { draw_round_form(ui, view(), map_); });
    part("transport", 0.9F, [&] { draw_transport_form(ui, view()); });
    part("rules", 1.05F, [&] { draw_rules(ui); });
    if (stacked) {
      draw_status(ui, Font::small_strong);
      draw_file_buttons(ui, false);
    }
    stacked_ = stacked;
    ui.narrow = narrow;
  }

  [[nodiscard]] std::string status() const {
    if (pending_.import()) return "Reading the sheet…";
    const ImportPreview& preview = import_->preview();
    if (!typos_.complaint().empty()) return typos_.complaint();
    if (preview.queries.size() > 1)
      return std::to_string(preview.queries.size()) + " things about the sheet are missing or unclear.";
    if (!preview.question.empty()) return sheet::as_sentence(preview.question);
    if (plan_ && preview.split_reason.empty())
      return "Ready. " + in_quotes(plan_->name) + " will be checked against this round.";
    return preview.split_reason.empty() ? "Ready. Nothing leaves this browser." : preview.split_reason;
  }

  void draw_status(const Ui& ui, Font face) {
    const ImportPreview& preview = import_->preview();
    const ImU32 calm = preview.instance ? ui.theme.muted : ui.theme.accent;
    const bool warns = preview.faulty || !preview.split_reason.empty() || !typos_.complaint().empty();
    paragraph(ui, status(), face, warns ? ui.theme.warning : calm);
  }

  void draw_file_buttons(const Ui& ui, bool in_a_row) {
    if (button(ui, "Template", {.icon = icon::download, .hint = "A CSV file with the columns filled in."}))
      download_template();
    if (in_a_row) ImGui::SameLine();
    if (button(ui, "Add road distances",
               {.icon = icon::road,
                .hint = "A second spreadsheet: a matrix with the names above and beside it."})) {
      pick_distances();
    }
  }

  void draw_footer(Ui& ui) {
    if (!import_) return;
    const ImportPreview& preview = import_->preview();
    Area row = remaining_area();
    if (!stacked_) {
      draw_file_buttons(ui, true);
      row.min.x = ImGui::GetItemRectMax().x;
    }
    std::string_view label = preview.split_reason.empty() ? "Plan this round" : "Split into visits and plan";
    if (plan_) label = preview.split_reason.empty() ? "Check the plan" : "Split and check the plan";
    const ButtonOptions options{.look = Look::primary, .enabled = is_ready() && !split_, .id = "plan"};
    const Area place = row.cut_right(button_width(ui, label, options));
    if (!stacked_) {
      Area words = row.inset(ui.theme.padding, 0);
      words.min.y +=
          std::max(0.0F, (words.height() - text_size(status(), Font::small_strong, words.width()).y) / 2);
      const Region region("status", words);
      draw_status(ui, Font::small_strong);
      tooltip(ui, status());
    }
    ImGui::SetCursorScreenPos(place.min);
    if (button(ui, label, options)) shell.later([this] { accept(); });
  }

  [[nodiscard]] bool is_ready() const {
    return import_ && !pending_.import() && import_->preview().instance && typos_.complaint().empty();
  }

  void accept() {
    if (!is_ready()) return;
    const ImportPreview& preview = import_->preview();
    if (preview.split_reason.empty()) {
      open(*preview.instance, {});
    } else {
      split_ = std::make_unique<RemoteJob<SiteSplitJob>>(workspace.pool(), SiteSplitJob{*preview.instance});
    }
  }

  SharedFeature plan_check_;
  std::optional<RoundImport> import_;  // On screen.
  PendingImport pending_{workspace.pool()};
  PendingImport unasked_{workspace.pool()};  // A script's.
  std::unique_ptr<RemoteJob<SiteSplitJob>> split_;
  std::optional<OpenedFile> plan_;  // It came with the sheet, and is checked once the round is open.
  Typos typos_;
  MapWidget map_;
  bool distances_wanted_ = false;
  bool stacked_ = false;
};

}  // namespace

SharedFeature make_import(PageParts page, SharedFeature plan_check) {
  return std::make_shared<Import>(page, std::move(plan_check));
}

}  // namespace hazroute::web
