// "How far from optimal?": when the page works on a lower bound, and what becomes of a better plan.
#include "features/features.hpp"
#include "platform/icons.hpp"

namespace hazroute::web {
namespace {

constexpr std::int32_t most_customers_unasked = 30;
constexpr std::int64_t work_unasked = 2'000'000;
constexpr std::int64_t work_on_request = 6 * default_proof_work;

class Proofs final : public Feature {
 public:
  using Feature::Feature;

  void list_commands(Commands& commands) override {
    const Proving* proving = workspace.shown().proving();
    const bool running = proving != nullptr && proving->running();
    const bool settled = is_settled();
    const bool possible = !workspace.player().computing() && workspace.best_plan();
    commands.push_back(
        under_solve({.id = "prove",
                     .label = "How far from optimal?",
                     .icon = icon::certificate,
                     .hint = settled    ? "The proof is complete."
                             : possible ? "Works on a lower bound: a cost that no plan can go below."
                                        : "Once the search has ended.",
                     .enabled = possible && !settled && !(running && is_asked()),
                     .act = [this] { ask(); }}));
    if (running && is_asked()) {
      offer(commands,
            {.label = "Stop the proof", .icon = icon::stop, .hint = "The bound so far stays.", .act = [this] {
               workspace.stop_proof();
             }});
    }
    if (has_better_plan_ && !takes_better_plan()) {
      offer(commands, {.label = settled ? "Use the optimum" : "Use the better plan",
                       .icon = icon::certificate,
                       .hint = "The proof has found a cheaper plan than this run.",
                       .act = [this] { workspace.take_proofs_plan(); }});
    }
  }

  void update() override {
    const Scenario& scenario = workspace.shown();
    if (is_due()) {
      tried_ = workspace.run();
      workspace.prove(work_unasked);
    }
    has_better_plan_ = scenario.proof_has_better_plan();
    if (has_better_plan_ && takes_better_plan() && !workspace.player().presenting())
      workspace.take_proofs_plan();
    if (!is_asked() || scenario.proving()->running()) return;
    if (!scenario.proving()->error().empty())
      workspace.notices().error("The proof stopped", scenario.proving()->error());
    asked_.reset();
  }

  void frame(Ui& ui, Area& /*room*/) override {
    narrow_ = ui.narrow;
    const Proving* proving = workspace.shown().proving();
    // The unasked proof is short, and the last part of the run's picture.
    ui.moving = ui.moving || (proving != nullptr && proving->running() && !is_asked());
  }

 private:
  [[nodiscard]] bool is_asked() const {
    return workspace.shown().proving() != nullptr && asked_.lock() == workspace.subject().instance;
  }

  [[nodiscard]] bool is_settled() const {
    const Proving* proving = workspace.shown().proving();
    return proving != nullptr && (proving->proof().optimal || proving->proof().no_plan_exists);
  }

  // Once after each run. The editor keeps its worker for the next edit.
  [[nodiscard]] bool is_due() {
    const std::shared_ptr<Run>& run = workspace.run();
    const Proving* proving = workspace.shown().proving();
    if (!run || run == tried_.lock() || (proving != nullptr && (proving->running() || is_settled())))
      return false;
    return run->solver().state() == RemoteState::finished && shell.chrome().top_bar &&
           count_of(workspace.instance().customers) <= most_customers_unasked && shell.drawer().empty() &&
           shell.screen().empty() && workspace.guest_kind().value_or(GuestKind::link) == GuestKind::link;
  }

  // A run of `paper`, or one with a limit, is there to show how far that gets. Unasked, its plan stays.
  [[nodiscard]] bool takes_better_plan() const {
    const std::shared_ptr<Run>& run = workspace.run();
    return is_asked() || (run && run->ended() && run->setup().spec.settings.preset == Preset::tuned &&
                          run->setup().limits == RunLimits());
  }

  void ask() {
    asked_ = workspace.subject().instance;
    tried_ = workspace.run();
    workspace.take_proofs_plan();
    workspace.prove(work_on_request);
  }

  // On a phone a new row of offers would move the map.
  void offer(Commands& commands, Command command) const {
    command.place = Place::offer;
    commands.push_back(narrow_ ? under_solve(std::move(command)) : std::move(command));
  }

  std::weak_ptr<const Instance> asked_;
  std::weak_ptr<const Run> tried_;
  bool has_better_plan_ = false;
  bool narrow_ = false;
};

}  // namespace

SharedFeature make_proofs(PageParts page) { return std::make_shared<Proofs>(page); }

}  // namespace hazroute::web
