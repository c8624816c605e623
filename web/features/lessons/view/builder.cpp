// Building a lesson in the page: "Add this moment", and the drawer that lists, presents and shares the
// moments.
#include "features/features.hpp"
#include "features/lessons/state/library.hpp"
#include "features/lessons/view/lessons.hpp"
#include "features/links/view/links.hpp"
#include "platform/icons.hpp"
#include "platform/widgets.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/shell/command_views.hpp"
#include "views/text.hpp"

namespace hazroute::web::lessons {
namespace {

constexpr std::string_view title = "Build a lesson";
constexpr std::string_view add_label = "Add this moment";

class Builder final : public Feature {
 public:
  Builder(PageParts page, Lessons& lessons, Links& links) : Feature(page), lessons_(lessons), links_(links) {}

  void list_commands(Commands& commands) override {
    const bool open = shell.drawer() == title;
    commands.push_back(under_learn({.id = "build-lesson",
                                    .label = std::string(title),
                                    .icon = icon::pencil,
                                    .hint = "Collect moments with captions, and share them as a link.",
                                    .on = open,
                                    .act = [this] { open_drawer(); }}));
    commands.push_back({.label = std::string(add_label),
                        .icon = icon::plus,
                        .hint = "Makes what is on screen the next step of your lesson.",
                        .enabled = lessons_.can_capture(),
                        .keys = ImGuiKey_M,
                        .act = [this] { add(); }});
    if (!open || lessons_.course().lesson()) return;
    commands.push_back({.label = "Present your lesson",
                        .place = Place::keys_only,
                        .enabled = !draft().steps().empty(),
                        .keys = ImGuiKey_PageDown,
                        .act = [this] { present(0); }});
  }

 private:
  LessonDraft& draft() { return lessons_.draft(); }

  void open_drawer() {
    shell.open_drawer({.title = std::string(title),
                       .body = [this](Ui& ui) { draw_body(ui); },
                       .footer = [this](Ui& ui) { draw_footer(ui); },
                       .header = [this](Ui& ui) { draw_header(ui); }});
  }

  void add() {
    Scene scene = lessons_.course().director().capture();
    scene.view.maximised = shell.maximised();
    scene.panes = shell.chrome().panes;
    draft().add(links_.link_to_screen(), workspace.player().pinned(), std::move(scene), "");
    frames_to_scroll_ = 2;
    open_drawer();
  }

  void present(std::int32_t step) {
    shell.close_drawer();
    lessons_.course().open(draft().lesson(), step);
  }

  void draw_header(const Ui& ui) {
    const ButtonOptions options{.icon = icon::plus,
                                .look = Look::primary,
                                .enabled = lessons_.can_capture(),
                                .width = remaining_area().width()};
    if (button(ui, add_label, options)) shell.later([this] { add(); });
  }

  void draw_body(const Ui& ui) {
    const float width = remaining_area().width() * 0.8F;
    row_label(ui, "Title", width);
    if (const auto typed = text_field(ui, "Title of the lesson", draft().title(), width)) {
      shell.later([this, text = *typed] { draft().set_title(text); });
    }
    if (draft().steps().empty()) {
      help(
          ui,
          "Bring the page to a moment that you want to show: any instance, point of the timeline, vehicle or "
          "step inside a generation. Add it and give it a caption. Page Down then steps through your "
          "moments.");
    }
    for (std::int32_t step = 0; step < count_of(draft().steps()); ++step) draw_moment(ui, step);
    if (draft().can_restore() &&
        button(ui, "Put back the removed moment", {.icon = icon::undo, .look = Look::quiet})) {
      shell.later([this] { draft().restore(); });
    }
    if (!draft().stored()) {
      paragraph(ui, "This browser cannot keep the lesson. Save it as a file before you leave.", Font::small,
                ui.theme.warning);
    }
    // The drawer knows its new height only in the second frame.
    if (frames_to_scroll_ > 0 && frames_to_scroll_-- > 0) ImGui::SetScrollHereY(1);
  }

  void draw_moment(const Ui& ui, std::int32_t step) {
    const std::string name = "moment " + std::to_string(step + 1);
    gap(ui, 0.5F);
    Area row = remaining_area().cut_top(ui.theme.control_height);
    Area actions = row.cut_right(ui.theme.control_height * 4);
    draw_text({row.min.x, row.centre().y},
              elided(std::to_string(step + 1) + ". " + draft().subject_of(step).title, Font::small_strong,
                     row.width()),
              Font::small_strong, ui.theme.muted, anchor::left);
    const auto action = [&](const char* icon, const std::string& label, bool enabled,
                            std::function<void()> act) {
      place_control(ui, actions.cut_left(ui.theme.control_height));
      if (icon_button(ui, icon, label, {.look = Look::quiet, .enabled = enabled}))
        shell.later(std::move(act));
    };
    action(icon::eye, "Show " + name, true, [this, step] { present(step); });
    action(icon::arrow_up, "Move " + name + " up", step > 0,
           [this, step] { draft().swap_with_next(step - 1); });
    action(icon::arrow_down, "Move " + name + " down", step + 1 < count_of(draft().steps()),
           [this, step] { draft().swap_with_next(step); });
    action(icon::trash_o, "Remove " + name, true, [this, step] { draft().remove(step); });
    const std::string& caption = draft().steps()[step].text;
    if (const auto typed =
            text_field(ui, "Caption of " + name, caption, remaining_area().width(), "Caption")) {
      shell.later([this, step, text = *typed] { draft().set_caption(step, text); });
    }
  }

  void draw_footer(const Ui& ui) {
    const bool any = !draft().steps().empty();
    if (button(ui, "Present", {.icon = icon::play, .enabled = any})) shell.later([this] { present(0); });
    ImGui::SameLine();
    if (button(ui, "Share it", {.icon = icon::link, .enabled = any})) {
      shell.later([this] { links_.share(lesson_link({draft().lesson()})); });
    }
    ImGui::SameLine();
    if (button(ui, "Save it",
               {.icon = icon::download,
                .enabled = any,
                .hint = "As a lesson file, to which you can add questions."})) {
      shell.later([this] {
        browser.download(file_stem({.title = draft().title()}) + ".lesson.json", "application/json",
                         draft().file());
      });
    }
  }

  Lessons& lessons_;
  Links& links_;
  std::int32_t frames_to_scroll_ = 0;
};

}  // namespace

SharedFeature make_builder(PageParts page, Lessons& lessons, Links& links) {
  return std::make_shared<Builder>(page, lessons, links);
}

}  // namespace hazroute::web::lessons
