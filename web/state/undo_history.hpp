// Undo and redo, as whole earlier states. Instances are shared, so a step costs what it changed.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "state/run.hpp"

namespace hazroute::web {

struct Snapshot {
  Subject subject{};
  RunSetup setup{};
  std::shared_ptr<const Plan> plan{};  // The best known for it; may be null.
  std::weak_ptr<Run> run{};
};

class UndoHistory {
 public:
  // `before` is the state that the change leaves. With `continues`, as in a drag, the change joins the one
  // before it if that has the same label.
  void record(Snapshot before, std::string label, bool continues = false);

  // What would be undone or redone, like "Move A"; empty if nothing.
  [[nodiscard]] std::string_view undo_label() const;
  [[nodiscard]] std::string_view redo_label() const;
  // Each takes the present state and gives the one to go to.
  std::optional<Snapshot> undo(Snapshot present);
  std::optional<Snapshot> redo(Snapshot present);

 private:
  struct Step {
    Snapshot state;
    std::string label;
  };

  static std::optional<Snapshot> move_step(std::vector<Step>& from, std::vector<Step>& to, Snapshot present);
  void forget_oldest();

  std::vector<Step> past_;
  std::vector<Step> future_;
};

}  // namespace hazroute::web
