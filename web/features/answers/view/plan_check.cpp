// Someone else's plan: it is opened beside its instance, checked, and each violation is listed and drawn.
#include <algorithm>

#include "features/features.hpp"
#include "io/plan_file.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"
#include "platform/icons.hpp"
#include "text/strings.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"
#include "views/verdict.hpp"
#include "worker/file_content.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view title = "Plan check";
constexpr std::int32_t rows_per_page = 50;

struct Review {
  std::shared_ptr<const Instance> instance{};
  std::string name{};
  std::shared_ptr<const Plan> plan{};
  double cost = 0;
  std::vector<Violation> violations{};
  std::vector<std::string> flags{};  // With which the plan's solver changed the instance.
};

Review review_of(const OpenedFile& opened, std::shared_ptr<const Instance> instance) {
  const PlanFile file = read_plan(opened.bytes, opened.name, *instance);
  const auto has_stops = [](const Route& route) { return !route.customers.empty(); };
  if (!file.strays.empty() && std::none_of(file.plan.routes.begin(), file.plan.routes.end(), has_stops)) {
    throw InputError(opened.name, "this plan names no customer of the instance",
                     "Open its instance first, or both files together.");
  }
  Review review{.name = opened.name.empty() ? "Pasted plan" : opened.name,
                .plan = std::make_shared<Plan>(file.plan),
                .cost = plan_cost(*instance, file.plan),
                .violations = check_plan_file(*instance, file)};
  if (file.run) review.flags = file.run->flags;
  review.instance = std::move(instance);
  return review;
}

Focus focus_on(const Plan& plan, const Violation& violation) {
  if (violation.route && !violation.placements.empty()) {
    const Placement& placement = plan.routes[*violation.route].placements[violation.placements.back()];
    return {.customer = placement.customer, .item = placement.item, .route = violation.route};
  }
  if (violation.customers.size() == 1) return {.customer = violation.customers[0], .route = violation.route};
  return {.route = violation.route};
}

class PlanCheck final : public Feature {
 public:
  using Feature::Feature;

  void list_commands(Commands& commands) override {
    commands.push_back(
        under_solve({.label = "Is this plan valid?",
                     .icon = icon::check_square_o,
                     .hint = "Open someone else's plan for this instance, or both files together.",
                     .act = [this] { browser.pick_files(); }}));
    if (review_ && shell.drawer() != title) {
      commands.push_back(
          {.label = std::string(title), .icon = icon::check_square_o, .place = Place::offer, .act = [this] {
             show();
           }});
    }
  }

  bool open_files(const std::vector<OpenedFile>& files) override {
    const auto of_kind = [&](FileKind kind) {
      return std::find_if(files.begin(), files.end(),
                          [kind](const OpenedFile& file) { return kind_of(file) == kind; });
    };
    const auto plan = of_kind(FileKind::plan);
    if (plan == files.end()) return false;
    const auto own = of_kind(FileKind::instance);
    const Subject subject = own != files.end() ? subject_of(instance_in(*own)) : workspace.subject();
    // Both files are read before anything changes.
    Review review = review_of(*plan, subject.instance);
    if (own != files.end()) workspace.open(subject, setup_of(Preset::tuned));
    if (!workspace.best_plan()) workspace.adopt(review.plan);
    review_ = std::move(review);
    page_ = 0;
    chosen_.reset();
    show();
    const std::vector<Violation>& violations = review_->violations;
    const auto first =
        std::find_if(violations.begin(), violations.end(), [](const Violation& one) { return one.route; });
    workspace.stage().select({.route = first != violations.end() ? first->route : 0});
    return true;
  }

  void update() override {
    if (!review_ || review_->instance == workspace.subject().instance) return;
    review_.reset();
    if (shell.drawer() == title) shell.close_drawer();
  }

 private:
  void pin() {
    if (review_) workspace.player().pin(review_->plan, review_->name);
  }

  void show() {
    shell.close_screen();
    pin();
    if (shell.drawer() == title) return;
    shell.close_drawer();
    shell.maximise({});
    // The map and the floor get the whole height.
    std::vector<PaneId> panes = std::exchange(shell.chrome().panes, {PaneId::routes, PaneId::packing});
    shell.open_drawer({.title = std::string(title),
                       .width = 40,
                       .body =
                           [this](Ui& ui) {
                             if (review_) draw(ui, *review_);
                           },
                       .footer =
                           [this](Ui& ui) {
                             if (review_) draw_buttons(ui, *review_);
                           },
                       .closed = [this, panes] { shell.chrome().panes = panes; }});
  }

  void draw(Ui& ui, const Review& review) {
    const std::int32_t count = count_of(review.violations);
    if (count == 0) {
      verdict(ui, icon::check_circle, "The plan keeps every rule", ui.theme.good);
    } else {
      verdict(ui, icon::times_circle, "The plan has " + drawing::count_words(count, "violation"),
              ui.theme.conflict);
    }
    const drawing::Units& units = workspace.subject().units;
    std::string figures = review.name + ": " + drawing::cost_words(review.cost, units) + ", " +
                          drawing::count_words(count_of(review.plan->routes), "vehicle") + ".";
    if (workspace.run() && workspace.run()->best()) {
      figures += " The solver's best: " +
                 drawing::cost_words(plan_cost(*review.instance, *workspace.run()->best_plan()), units) + ".";
    }
    help(ui, figures);
    const std::int32_t of_file = count - count_of(workspace.stage().shown().violations);
    if (on_screen(review) && of_file > 0) {
      help(ui,
           "Not drawn: " + drawing::count_words(of_file, "violation") + " in what the file states or names.");
    }
    if (count > 0 && !review.flags.empty()) {
      help(ui, "It was solved with " + joined(review.flags, " ") +
                   ". The instance on screen may lack that change.");
    }
    for (std::int32_t index = page_ * rows_per_page; index < std::min(count, (page_ + 1) * rows_per_page);
         ++index) {
      draw_violation(ui, review, index);
    }
    if (count <= rows_per_page) return;
    if (button(ui, "Earlier", {.enabled = page_ > 0})) --page_;
    ImGui::SameLine();
    if (button(ui, "Later", {.enabled = (page_ + 1) * rows_per_page < count})) ++page_;
  }

  void draw_violation(const Ui& ui, const Review& review, std::int32_t index) {
    const Violation& violation = review.violations[index];
    const std::string label = "Violation " + std::to_string(index + 1);
    if (list_row(ui, label, violation.message, chosen_ == index)) {
      chosen_ = index;
      shell.later([this, focus = focus_on(*review.plan, violation)] {
        pin();
        workspace.stage().select(focus);
        if (focus.route) workspace.stage().choose_vehicle(*focus.route);
      });
    }
    if (ImGui::IsItemHovered() && on_screen(review))
      workspace.stage().hover(focus_on(*review.plan, violation));
    list_last_text(violation.message);
  }

  void draw_buttons(const Ui& ui, const Review& review) {
    const bool valid = review.violations.empty();
    if (button(ui, valid ? "Improve it" : "Repair it",
               {.look = Look::primary, .hint = "The solver carries on from this plan."})) {
      RunSetup setup = setup_of(Preset::tuned, workspace.setup().spec.seed);
      setup.spec.start = *review.plan;
      shell.later([this, setup] {
        shell.close_drawer();
        workspace.solve(setup, Showing::live);
      });
    }
    ImGui::SameLine();
    if (!on_screen(review)) {
      if (button(ui, "Show this plan")) shell.later([this] { pin(); });
    } else if (workspace.run() && button(ui, "Show the solver's")) {
      shell.later([this] { workspace.player().follow(); });
    }
  }

  bool on_screen(const Review& review) { return workspace.stage().shown().plan == review.plan; }

  std::optional<Review> review_;
  std::int32_t page_ = 0;
  std::optional<std::int32_t> chosen_;
};

}  // namespace

SharedFeature make_plan_check(PageParts page) { return std::make_shared<PlanCheck>(page); }

}  // namespace hazroute::web
