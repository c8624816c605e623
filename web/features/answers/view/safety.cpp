// "What does safety cost?": starts the sweep, shows it, and takes up the distance that the visitor chooses.
#include "features/answers/view/safety_screen.hpp"
#include "features/features.hpp"
#include "platform/icons.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view safety_title = "What does safety cost?";

class Safety final : public Feature {
 public:
  using Feature::Feature;

  void list_commands(Commands& commands) override {
    const bool possible = !sweep_distances(workspace.instance()).empty();
    commands.push_back(
        under_solve({.label = std::string(safety_title),
                     .icon = icon::line_chart,
                     .hint = possible ? "Plots cost and vehicles against the safety distance, from 0 up."
                                      : "No classes of this instance have to keep a distance.",
                     .enabled = possible,
                     .act = [this] { open(); }}));
  }

  void update() override {
    if (!sweep_) return;
    sweep_->update();
    if (screen_ && sweep_->subject().instance != workspace.subject().instance) shell.close_screen();
  }

 private:
  void open() {
    if (screen_) return;
    shell.close_drawer();
    shell.open_screen({.title = std::string(safety_title),
                       .draw =
                           [this](Ui& ui, Area area) {
                             if (screen_) screen_->draw(ui, area);
                           },
                       .closed = [this] { close(); },
                       .charts = [this] { return screen_ ? Charts{screen_->chart()} : Charts(); }});
    if (!sweep_ || sweep_->subject().instance != workspace.subject().instance) {
      sweep_.emplace(workspace.pool(), workspace.subject(), workspace.setup().spec.seed,
                     workspace.best_plan().get());
    }
    screen_.emplace(*sweep_, [this](const SweepPoint& point) { shell.later([this, point] { use(point); }); });
  }

  // A finished sweep is kept for the next visit; any other is cancelled.
  void close() {
    screen_.reset();
    if (sweep_ && (!sweep_->job().ended() || !sweep_->job().error().empty())) sweep_.reset();
  }

  void use(const SweepPoint& point) {
    shell.close_screen();
    const Instance& instance = workspace.instance();
    RunSetup setup = setup_of(Preset::tuned, workspace.setup().spec.seed);
    setup.spec.start = point.plan;
    if (point.distance == main_safety_distance(instance)) return workspace.solve(setup, Showing::live);
    workspace.edit(
        with_safety_distance(instance, point.distance),
        {.label = "Change the safety distance",
         .setup = setup,
         .story = "The safety distance is now " + drawing::length_words(instance, point.distance) + "."});
  }

  std::optional<SafetyCost> sweep_;
  std::optional<SafetyScreen> screen_;
};

}  // namespace

SharedFeature make_safety(PageParts page) { return std::make_shared<Safety>(page); }

}  // namespace hazroute::web
