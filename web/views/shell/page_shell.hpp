// The page's frame: it lays out the bars, panes, drawer and dialog, and gives each feature its turn.
#pragma once

#include <memory>
#include <vector>

#include "views/feature.hpp"
#include "views/shell/pane_grid.hpp"
#include "views/shell/panels.hpp"
#include "views/shell/top_bar.hpp"

namespace hazroute::web {

inline constexpr std::string_view refusal_title = "That did not work";

using ListFeatures = Features (*)(PageParts page, RoutesPane& routes);

class PageShell final : public Shell {
 public:
  PageShell(Browser& browser, Workspace& workspace, ListFeatures list_features);

  [[nodiscard]] const Features& features() const { return features_; }
  // Returns whether anything is moving.
  bool frame(double seconds);
  // Shows what `action` throws as a notice with this title. Returns false if it threw.
  bool guarded(const std::function<void()>& action, std::string_view title = refusal_title);

  void open_drawer(Panel panel) override { replace(drawer_, std::make_shared<Panel>(std::move(panel))); }
  void close_drawer() override { replace(drawer_, {}); }
  void open_dialog(Panel panel) override { replace(dialog_, std::make_shared<Panel>(std::move(panel))); }
  void close_dialog() override { replace(dialog_, {}); }
  void open_screen(Screen screen) override { replace(screen_, std::make_shared<Screen>(std::move(screen))); }
  void close_screen() override { replace(screen_, {}); }
  [[nodiscard]] std::string_view drawer() const override { return title_of(drawer_); }
  [[nodiscard]] std::string_view dialog() const override { return title_of(dialog_); }
  [[nodiscard]] std::string_view screen() const override { return title_of(screen_); }

  [[nodiscard]] Chrome& chrome() override { return chrome_; }
  [[nodiscard]] const std::vector<DrawnPane>& drawn_panes() const override { return panes_.drawn(); }
  [[nodiscard]] Charts charts() override;
  void maximise(std::optional<PaneId> pane) override { panes_.maximise(pane); }
  [[nodiscard]] std::optional<PaneId> maximised() const override { return panes_.maximised(); }
  [[nodiscard]] ViewPosition view() override;
  void restore(const ViewPosition& view) override;

  void later(std::function<void()> action) override { later_.push_back(std::move(action)); }
  [[nodiscard]] const Commands& commands() const override { return commands_; }
  bool run_command(std::string_view id) override;

 private:
  // Shared, so that one that closes itself outlives its own call.
  template <typename Part>
  static void replace(std::shared_ptr<Part>& open, std::shared_ptr<Part> next) {
    const std::shared_ptr<Part> closed = std::exchange(open, std::move(next));
    if (closed && closed->closed) closed->closed();
  }
  template <typename Part>
  static std::string_view title_of(const std::shared_ptr<Part>& part) {
    return part ? std::string_view(part->title) : std::string_view();
  }

  Commands list_commands();
  void draw(Ui& ui);
  // Returns the place for notices.
  Area draw_room(Ui& ui, Area room);
  void hear_escape();

  Browser& browser_;
  Workspace& workspace_;
  Chrome chrome_;
  TopBar top_bar_;
  PaneGrid panes_;
  DialogFrame dialog_frame_;
  // Before the panels, which may point into them.
  Features features_;
  std::shared_ptr<Panel> drawer_;
  std::shared_ptr<Panel> dialog_;
  std::shared_ptr<Screen> screen_;
  Commands commands_;
  std::vector<std::function<void()>> later_;
  bool menu_was_open_ = false;
  bool frame_failed_ = false;
};

// The whole page, with these features.
std::unique_ptr<Page> make_page(Browser& browser, ListFeatures list_features);

}  // namespace hazroute::web
