// Saved work on the page: the latest in the instance list, all of it in a dialog, and whether it is saved.
#include <map>

#include "features/features.hpp"
#include "features/saved/state/autosave.hpp"
#include "platform/icons.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

constexpr std::size_t most_in_the_list = 4;

struct Entry {
  std::int32_t place = 0;
  std::string title;  // Unlike any other's.
  std::string facts;
};

// "Edited 2026-03-01 14:05 · "
std::string change_words(const WorkHeader& header) {
  return (header.edited ? "Edited" : "Opened") + (header.date.empty() ? "" : " " + header.date) + " · ";
}

std::vector<Entry> entries_of(std::span<const StoredWork> works) {
  std::vector<Entry> entries;
  std::map<std::string, std::int32_t> namesakes;
  for (const StoredWork& work : works) {
    const std::string title = work.header ? work.header->title : "Unreadable work";
    const std::int32_t number = ++namesakes[title];
    entries.push_back({work.place, title + (number > 1 ? " (" + std::to_string(number) + ")" : ""),
                       work.header
                           ? change_words(*work.header) + work.header->facts
                           : "Damaged, or saved by a later version. Download it to see what is left."});
  }
  return entries;
}

class SavedWork final : public Feature {
 public:
  using Feature::Feature;

  void start() override { autosave_.resume(); }
  void storage_changed(std::string_view key) override { autosave_.storage_changed(key); }
  void leaving() override { autosave_.flush(); }
  // A drag is saved when it ends.
  void update() override {
    if (!ImGui::IsMouseDown(ImGuiMouseButton_Left) && shell.chrome().top_bar) autosave_.update();
  }

  void list_commands(Commands& commands) override {
    const std::span<const StoredWork> works = autosave_.list();
    const bool edited = !workspace.guest_kind() && workspace.subject().edited;
    if (edited && !ImGui::IsMouseDown(ImGuiMouseButton_Left)) {
      saved_ = autosave_.saved();
    }
    if (edited && autosave_.saving()) {
      commands.push_back(
          {.label = "Saving…", .icon = icon::clock_o, .place = Place::offer, .enabled = false});
    } else if (edited) {
      commands.push_back({.label = saved_ ? "Saved" : "Not saved",
                          .icon = saved_ ? icon::check : icon::exclamation_triangle,
                          .place = Place::offer,
                          .hint = "Your work is kept in this browser only. Click to see all that is saved.",
                          .act = [this] { open_dialog(); }});
    }
    for (const Entry& entry : entries_of(works.first(std::min(works.size(), most_in_the_list)))) {
      commands.push_back({.label = entry.title,
                          .icon = icon::file_o,
                          .place = Place::instances,
                          .group = "Your work",
                          .hint = entry.facts,
                          .on = entry.place == autosave_.current_place() && !workspace.guest_kind(),
                          .act = [this, place = entry.place] { open(place); }});
    }
    if (works.empty()) return;
    commands.push_back({.label = "All saved work…",
                        .icon = icon::archive,
                        .place = Place::instances,
                        .group = "Your work",
                        .act = [this] { open_dialog(); }});
  }

 private:
  void open(std::int32_t place) {
    autosave_.open(place);
    shell.close_dialog();
    shell.close_screen();
  }

  void open_dialog() {
    shell.open_dialog({.title = "Saved work", .body = [this](Ui& ui) { draw_list(ui); }});
  }

  void draw_list(const Ui& ui) {
    help(ui,
         "Kept in this browser only; clearing its site data removes it. Edited work stays until you delete "
         "it. Of "
         "files that you only opened, the latest ten stay.");
    if (autosave_.list().empty()) paragraph(ui, "Nothing is saved.");
    for (const Entry& entry : entries_of(autosave_.list())) {
      ImGui::PushID(entry.place);
      draw_entry(ui, entry);
      ImGui::PopID();
    }
  }

  void draw_entry(const Ui& ui, const Entry& entry) {
    const std::int32_t place = entry.place;
    const float width = ImGui::GetContentRegionAvail().x - 2 * (ui.theme.control_height + ui.theme.space);
    if (list_row(ui, entry.title, entry.facts, place == autosave_.current_place(), width)) {
      shell.later([this, place] { open(place); });
    }
    ImGui::SameLine();
    if (icon_button(ui, icon::download, "Download " + entry.title))
      shell.later([this, place] { autosave_.download(place); });
    ImGui::SameLine();
    if (icon_button(ui, icon::trash_o, "Delete " + entry.title))
      shell.later([this, place] { autosave_.erase(place); });
  }

  Autosave autosave_{browser, workspace};
  bool saved_ = true;
};

}  // namespace

SharedFeature make_saved_work(PageParts page) { return std::make_shared<SavedWork>(page); }

}  // namespace hazroute::web
