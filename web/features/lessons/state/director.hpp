// Puts scenes on screen, and tells what is on screen.
#pragma once

#include <memory>
#include <optional>

#include "features/inside/state/inspection.hpp"
#include "features/lessons/state/example_runs.hpp"
#include "state/workspace.hpp"

namespace hazroute::web::lessons {

class Director {
 public:
  Director(Workspace& workspace, inside::Inspection& inspection, ExampleRuns& runs)
      : workspace_(workspace), inspection_(inspection), runs_(runs) {}

  // The first scene sets the visitor's own screen aside. Throws InputError if it cannot be opened.
  void show(const Example& example, const Scene& scene);
  // Brings that screen back, unless the visitor has gone on to another instance.
  void leave();
  // After every worker message, and after the inspection's update.
  void update();

  // Null if none is shown. Its panes are the shell's to arrange; the revision counts the calls of `show`.
  [[nodiscard]] const Scene* scene() const { return shown_ ? &shown_->scene : nullptr; }
  [[nodiscard]] std::int32_t revision() const { return revision_; }
  // The scene has been reached, and the screen is the student's.
  [[nodiscard]] bool settled() const { return phase_ == Phase::settled; }
  // The instance on screen is still the scene's.
  [[nodiscard]] bool on_stage() const;

  [[nodiscard]] TwoItems* two_items() { return two_items_ ? &*two_items_ : nullptr; }
  void close_two_items() { two_items_.reset(); }
  // It does not know the inside of a member.
  [[nodiscard]] Sight sight();
  // What is on screen, but for its example and its panes.
  [[nodiscard]] Scene capture();

 private:
  enum class Phase : std::uint8_t { solving, looking_inside, settled };
  struct Shown {
    Example example{};
    Scene scene{};
    std::shared_ptr<Run> run{};
  };
  struct Home {
    Subject subject{};
    RunSetup setup{};
    std::shared_ptr<Run> run{};
    std::shared_ptr<const Plan> plan{};
    ViewPosition view{};
  };

  void await_run();
  void look_inside();
  void seek_inside();

  Workspace& workspace_;
  inside::Inspection& inspection_;
  ExampleRuns& runs_;
  std::optional<Shown> shown_;
  std::optional<Home> home_;
  std::optional<TwoItems> two_items_;
  Phase phase_ = Phase::settled;
  std::int32_t revision_ = 0;
};

}  // namespace hazroute::web::lessons
