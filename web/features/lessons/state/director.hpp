// Puts scenes on screen, and tells what is on screen.
#pragma once

#include <memory>
#include <optional>

#include "features/inside/state/inspection.hpp"
#include "features/lessons/state/example_runs.hpp"
#include "state/viewer.hpp"

namespace hazroute::web::lessons {

class Director {
 public:
  // `on_return` is called once the visitor has gone back from a scene.
  Director(Viewer& viewer, inside::Inspection& inspection, ExampleRuns& runs, std::function<void()> on_return)
      : viewer_(viewer), inspection_(inspection), runs_(runs), on_return_(std::move(on_return)) {}

  // As a guest. Throws InputError if it cannot be opened.
  void show(const Example& example, const Scene& scene);
  // Brings back what was there, unless the visitor has gone on to another instance.
  void leave();
  // After every worker message, and after the inspection's update.
  void update();

  // Null if none is shown. Its panes are the shell's to arrange; the revision counts the calls of `show`.
  [[nodiscard]] const Scene* scene() const { return shown_ ? &shown_->scene : nullptr; }
  [[nodiscard]] std::int32_t revision() const { return revision_; }
  // The scene has been reached, and the screen is the student's.
  [[nodiscard]] bool settled() const { return phase_ == Phase::settled; }
  // The scene is still the guest on screen.
  [[nodiscard]] bool on_stage() const { return guest_.on_screen(); }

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

  void await_run();
  void look_inside();
  void seek_inside();

  Viewer& viewer_;
  inside::Inspection& inspection_;
  ExampleRuns& runs_;
  std::optional<Shown> shown_;
  std::function<void()> on_return_;
  Guest guest_;
  std::optional<TwoItems> two_items_;
  Phase phase_ = Phase::settled;
  std::int32_t revision_ = 0;
};

}  // namespace hazroute::web::lessons
