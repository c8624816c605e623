#include "features/compare/view/compare_views.hpp"

#include "features/compare/state/study_words.hpp"
#include "platform/icons.hpp"
#include "platform/widgets.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

void draw_progress(const Theme& theme, Area bar, float share) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(bar.min, bar.max, theme.border, theme.line);
  list.AddRectFilled(bar.min, {bar.min.x + bar.width() * share, bar.max.y}, theme.accent, theme.line);
}

}  // namespace

void open_run(Viewer& viewer, Shell& shell, const Subject& subject, const RunSetup& setup) {
  open_run(viewer, shell, std::make_shared<Run>(viewer.pool(), subject, setup));
}

void open_run(Viewer& viewer, Shell& shell, std::shared_ptr<Run> run) {
  if (run != viewer.run())
    viewer.show_guest(GuestKind::trial, std::move(run), [&shell] {
      if (shell.screen().empty()) shell.run_command("compare");
    });
  shell.close_screen();
}

float side_width(const Ui& ui) { return ui.theme.space * 38; }

void scrolling_card(const Ui& ui, std::string_view id, Area area, const std::function<void()>& content) {
  draw_card(ui.theme, area);
  const Region region(id, area.inset(ui.narrow ? ui.theme.space : ui.theme.padding, ui.theme.space * 1.5F),
                      true);
  content();
}

void reserve(float height, const std::function<void(Area)>& content) {
  const Area area = remaining_area().cut_top(height);
  content(area);
  ImGui::SetCursorScreenPos(area.min);
  ImGui::Dummy({0, height});
}

void statement(const Ui& ui, std::string_view words, Font face, std::optional<ImU32> colour) {
  paragraph(ui, words, face, colour);
  if (!ImGui::IsItemVisible()) return;
  const Area area{ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
  add_widget({std::string(words), area.min.x, area.min.y, area.width(), area.height()});
}

void draw_study_header(const Ui& ui, Study& study) {
  const Theme& theme = ui.theme;
  const Trials& trials = study.trials();
  reserve(theme.control_height, [&](Area row) {
    if (trials.running() || trials.claimed() || (study.error().empty() && !trials.complete())) {
      const char* label = trials.running() ? "Cancel" : (trials.claimed() ? "Check here" : "Continue");
      const ButtonOptions options{
          .icon = trials.running() ? icon::stop : icon::play,
          .hint = trials.claimed() ? "Does every run again, and says whether the figures are the same." : "",
          .id = "trials"};
      ImGui::SetCursorScreenPos(row.cut_right(button_width(ui, label, options)).min);
      if (button(ui, label, options)) trials.running() ? study.cancel() : study.start();
    }
    const Font face = ui.narrow ? Font::strong : Font::title;
    draw_text({row.min.x, row.centre().y}, elided(study.design().question, face, row.width() - theme.space),
              face, theme.ink, anchor::left);
  });
  statement(ui, design_words(study) + " · " + trials.status(), Font::small, theme.muted);
  if (trials.running()) {
    const float share = static_cast<float>(trials.progress());
    reserve(theme.space / 2, [&](Area bar) { draw_progress(theme, bar, share); });
  }
}

}  // namespace hazroute::web
