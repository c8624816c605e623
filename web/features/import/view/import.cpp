// Opens spreadsheets through a preview, and adds road distances to a round.
#include <algorithm>

#include "assets/assets.hpp"
#include "features/answers/job/site_split.hpp"
#include "features/features.hpp"
#include "features/import/view/import_views.hpp"
#include "io/in_file.hpp"
#include "io/read_instance.hpp"
#include "io/sheet/distance_table.hpp"
#include "io/strings.hpp"
#include "model/quote.hpp"
#include "platform/icons.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"
#include "worker/remote_job.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view title = "Your round";

// What came in one drop.
struct Dropped {
  std::optional<SheetFile> round{};
  std::shared_ptr<const SheetFile> distances{};
  std::optional<Rules> rules{};
  bool others = false;
};

Dropped sort_out(const std::vector<OpenedFile>& files, bool distances_expected) {
  Dropped dropped;
  for (const OpenedFile& file : files) {
    const FileKind kind = file_kind(file.bytes);
    if (kind == FileKind::rules) dropped.rules = read_rules(file.bytes, file.name);
    dropped.others = dropped.others || kind == FileKind::instance || kind == FileKind::plan;
    if (kind != FileKind::spreadsheet) continue;
    SheetFile read{file.name, in_file(file.name, [&] { return sheet::read_tables(file.bytes); })};
    const sheet::Table& likeliest = read.tables[sheet::sheets_with_rounds(read.tables).front()];
    const bool no_round = sheet::find_header(likeliest).roles < 3;
    if (no_round && (distances_expected || files.size() > 1 || sheet::looks_like_distances(likeliest))) {
      dropped.distances = std::make_shared<SheetFile>(std::move(read));
    } else if (dropped.round) {
      throw InputError(file.name, "this is a second round", "Open one at a time.");
    } else {
      dropped.round = std::move(read);
    }
  }
  return dropped;
}

class Import final : public Feature {
 public:
  using Feature::Feature;

  bool open_files(const std::vector<OpenedFile>& files) override {
    Dropped dropped = sort_out(files, import_.has_value());
    if (dropped.others || (!dropped.round && !dropped.distances && !import_)) {
      if (import_) shell.close_dialog();
      return false;
    }
    if (!dropped.round && !import_) {
      add_distances(*dropped.distances);
      return true;
    }
    RoundImport next =
        dropped.round ? RoundImport(std::move(*dropped.round), workspace.instance()) : *import_;
    ImportAnswers answers = next.answers();
    if (dropped.distances) answers.distances = dropped.distances;
    if (dropped.rules) answers.rules.take_file(*dropped.rules);
    if (dropped.distances || dropped.rules) next.answer(std::move(answers));
    files.front().by_script ? open_unasked(std::move(next)) : show(std::move(next));
    return true;
  }

  void list_commands(Commands& commands) override {
    commands.push_back(
        {.label = "Spreadsheet template",
         .icon = icon::table,
         .place = Place::instances,
         .hint = "A CSV file to fill in with your own round. Then open it, drop it, or paste its cells.",
         .act = [this] { download_template(); }});
  }

  void update() override {
    if (!split_ || !split_->ended()) return;
    const std::unique_ptr<RemoteJob<SiteSplitJob>> job = std::move(split_);
    if (job->result()) {
      open(job->result()->instance, job->result()->notes);
    } else {
      workspace.notices().error("Could not split into visits", job->error());
    }
  }

 private:
  void download_template() {
    browser.download("round-template.csv", "text/csv", assets::find("template.csv").value_or(""));
  }

  void add_distances(const SheetFile& file) {
    Instance edited = workspace.instance();
    edited.distances = in_file(file.name, [&] {
      return sheet::read_distance_table(sheet::sheet_with_distances(file.tables), edited).values;
    });
    workspace.edit(std::move(edited), {.label = "Add road distances"});
    workspace.notices().news("Road distances added", "They replace the straight lines. Undo goes back.");
  }

  void open_unasked(RoundImport import) {
    import.answer_as_a_script();
    const ImportPreview& preview = import.preview();
    if (!preview.unplaced.empty()) {
      const std::string& place = preview.unplaced.front();
      throw InputError(place.empty() ? "depot" : customer_called(place), "it has no position",
                       "Give it one in the sheet.");
    }
    if (!preview.instance) throw std::runtime_error(preview.question);
    open(*preview.instance, {});
    if (preview.instance->classes.empty()) return;
    std::vector<std::string> notes = preview.rules.applied->mappings;
    notes.emplace_back(rules_caveat);
    workspace.notices().news("Rules: " + import.answers().rules.rules()->name, joined(notes, " "));
  }

  void open(Instance instance, const std::vector<std::string>& splits) {
    Subject subject = subject_of(std::move(instance));
    subject.units.weight = "kg";
    subject.edited = true;  // The answers in the preview are in no file.
    if (!splits.empty())
      subject.story =
          drawing::count_words(count_of(splits), "site") + " split into visits. " + splits.front();
    RunSetup setup = setup_of(Preset::tuned);
    setup.spec.islands = workspace.setup().spec.islands;
    workspace.open(std::move(subject), std::move(setup));
    workspace.solve();
    if (shell.dialog() == title) shell.close_dialog();
    shell.close_screen();
  }

  void show(RoundImport import) {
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
    import_ = std::move(import);
    map_ = {};
  }

  void forget() {
    import_.reset();
    split_.reset();
  }

  ImportView view() {
    return {*import_, [this](std::function<void(RoundImport&)> change) {
              shell.later([this, change = std::move(change)] {
                split_.reset();
                if (import_) change(*import_);
              });
            }};
  }

  void draw_rules(const Ui& ui) {
    const ImportPreview& preview = import_->preview();
    draw_rules_choice(ui, import_->answers().rules, preview.rules, preview.unit, [this](const auto& change) {
      view().answer([change](ImportAnswers& answers) { change(answers.rules); });
    });
  }

  void draw_body(Ui& ui) {
    if (!import_) return;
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
    const ImportPreview& preview = import_->preview();
    if (!preview.question.empty()) return preview.question;
    return preview.split_reason.empty() ? "Ready. Nothing leaves this browser." : preview.split_reason;
  }

  void draw_status(const Ui& ui, Font face) {
    const ImportPreview& preview = import_->preview();
    const ImU32 calm = preview.instance ? ui.theme.muted : ui.theme.accent;
    paragraph(ui, status(), face, preview.faulty || !preview.split_reason.empty() ? ui.theme.warning : calm);
  }

  void draw_file_buttons(const Ui& ui, bool in_a_row) {
    if (button(ui, "Template", {.icon = icon::download, .hint = "A CSV file with the columns filled in."}))
      download_template();
    if (in_a_row) ImGui::SameLine();
    if (button(ui, "Add road distances",
               {.icon = icon::road,
                .hint = "A second spreadsheet: a matrix with the names above and beside it."})) {
      browser.pick_files();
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
    const std::string_view label =
        preview.split_reason.empty() ? "Plan this round" : "Split into visits and plan";
    const ButtonOptions options{.look = Look::primary, .enabled = preview.instance && !split_, .id = "plan"};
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

  void accept() {
    if (!import_ || !import_->preview().instance) return;
    const ImportPreview& preview = import_->preview();
    if (preview.split_reason.empty()) {
      open(*preview.instance, {});
    } else {
      split_ = std::make_unique<RemoteJob<SiteSplitJob>>(workspace.pool(), SiteSplitJob{*preview.instance});
    }
  }

  std::optional<RoundImport> import_;
  std::unique_ptr<RemoteJob<SiteSplitJob>> split_;
  MapWidget map_;
  bool stacked_ = false;
};

}  // namespace

SharedFeature make_import(PageParts page) { return std::make_shared<Import>(page); }

}  // namespace hazroute::web
