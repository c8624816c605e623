// A visitor wanders at random. What their own work should be is kept here, from their deliberate changes
// alone, and after every step the page and its storage must agree with that.
#include <memory>
#include <set>

#include <gmock/gmock.h>

#include "features/lessons/state/lesson_file.hpp"
#include "model/random.hpp"
#include "support/solver_instances.hpp"
#include "tab.hpp"

namespace hazroute::web {
namespace {

constexpr std::int32_t steps_per_walk = 120;

constexpr std::string_view lesson_file = R"({"format": "hazroute-lesson", "version": 1, "title": "T",
  "examples": {"e": {"sample": "five-customers", "settings": {"generations": 2, "population": 4}}},
  "steps": [{"scene": {"moment": 0}}, {"scene": {"vehicle": 2}}, {"scene": {}}]})";

RunSetup short_setup(std::uint32_t seed) {
  RunSetup setup = setup_of(Preset::paper, seed);
  setup.spec.settings.parameters.generations = 2;
  setup.spec.settings.parameters.population = 4;
  return setup;
}

void start_study(Tab& tab, std::int32_t seeds) {
  tab.comparison.open_tab(CompareTab::study);
  tab.comparison.form.seeds = seeds;
  tab.comparison.form.base = BaseSettings::on_screen;
  tab.comparison.form.equal_work = false;
  tab.comparison.start_study();
  tab.settle();
}

// What other people have sent: a result, a study and a challenge.
std::vector<Link> links_of_others() {
  Tab other;
  other.workspace.open(subject_of(test::drawn_instance(9, 6, true)), short_setup(99));
  other.workspace.solve();
  other.settle();
  const Link result = other.result.link_to_screen({});
  start_study(other, 2);
  return {result, link_to(other.comparison),
          challenge_link(make_challenge(Game::routes, other.workspace.subject(), {}).value())};
}

// One version of a piece of own work. The first customer's name tells the pieces and their edits apart.
struct Version {
  std::int32_t piece = 0;
  Instance instance{};
  RunSetup setup{};
};

RunSetup without_start(RunSetup setup) {
  setup.spec.start.reset();
  return setup;
}

class Walk : public testing::TestWithParam<std::uint32_t> {
 protected:
  Walk() {
    workspace().open(subject_of(test::drawn_instance(1, 6, true)), short_setup(1));
    workspace().solve();
    now_ = {0, workspace().instance(), short_setup(1)};
    edit();
  }

  Workspace& workspace() { return tab_->workspace; }
  bool own_is_on_screen() { return !workspace().guest_kind(); }
  std::int32_t below(std::int32_t count) { return random_.below(count); }

  // Deliberate changes.

  void become(Version next) {
    now_ = std::move(next);
    saved_[now_.piece] = now_;
    plan_.reset();
  }

  void edit() {
    Version next = now_;
    if (!workspace().own().empty()) past_.push_back(now_);
    if (!own_is_on_screen()) {
      next = {++pieces_, workspace().instance(), {without_start(workspace().setup()).spec}};
      past_.push_back(next);
    }
    next.instance.customers[0].id = "edit " + std::to_string(++edits_);
    workspace().edit(next.instance, {"Rename"});
    become(std::move(next));
  }

  void change_settings() {
    const RunSetup setup = short_setup(static_cast<std::uint32_t>(1000 + ++edits_));
    workspace().solve(setup);
    if (!own_is_on_screen()) return;
    past_.push_back(now_);
    become({now_.piece, now_.instance, setup});
  }

  void undo() {
    workspace().undo();
    if (!own_is_on_screen() || past_.empty()) return;
    become(past_.back());
    past_.pop_back();
  }

  void run_study() {
    // A study's link stays on screen in front of the visitor's own.
    if (!own_is_on_screen()) return;
    start_study(*tab_, 2 + below(2));
    outcomes_ = tab_->comparison.study()->trials().outcomes();
  }

  void move_in_a_game() {
    tab_->games.play(challenge_);
    tab_->games.match()->hand().toggle_stop(below(6));
    tab_->settle();
    moves_ = stops_of(tab_->games.match()->hand().plan());
  }

  // None of these may change anything.

  void follow_a_link() { tab_->follow(links_[below(count_of(links_))]); }
  void paste_a_link() { tab_->open(links_[below(count_of(links_))]); }
  void take_a_lesson() { tab_->course.open(lesson_, 0); }
  void step_in_the_lesson() { tab_->course.go_to(below(3)); }
  void leave_the_lesson() { tab_->course.leave(); }
  void go_back_on_the_page() { workspace().go_back(); }
  void go_back_in_the_browser() { tab_->press_back(); }

  void look_at_a_trial() {
    tab_->comparison.open_tab(CompareTab::study);
    const Study* study = tab_->comparison.study();
    if (study == nullptr) return;
    workspace().show_guest(
        GuestKind::trial,
        std::make_shared<web::Run>(workspace().pool(), study->subject_of(0, 0), study->setup_of(below(4))));
  }

  void reload() {
    tab_ = std::make_unique<Tab>(tab_->profile());
    past_.clear();
  }

  static std::vector<Tour> stops_of(const Plan& plan) {
    std::vector<Tour> stops;
    for (const Route& route : plan.routes) stops.push_back(route.customers);
    return stops;
  }

  void expect_own_work() {
    const Scenario& own = workspace().own();
    // After a reload at a link, own work is opened only when the link is left.
    if (own.empty()) return;
    ASSERT_EQ(own.instance(), now_.instance);
    ASSERT_EQ(without_start(own.setup()), now_.setup);
    ASSERT_EQ(own.history().undo_label().empty(), past_.empty());
    ASSERT_NE(own.best_plan(), nullptr);
    if (!plan_) plan_ = *own.best_plan();
    ASSERT_EQ(*own.best_plan(), *plan_);
  }

  // As the next visit would find it.
  void expect_storage() {
    std::vector<std::pair<Instance, RunSetup>> stored;
    std::vector<std::pair<Instance, RunSetup>> expected;
    for (const auto& [key, text] : tab_->browser.storage) {
      if (!key.starts_with("work.")) continue;
      const WorkRecord record = read_work(text);
      stored.emplace_back(*record.subject.instance, record.setup);
    }
    for (const auto& [piece, version] : saved_) expected.emplace_back(version.instance, version.setup);
    ASSERT_TRUE(std::is_permutation(stored.begin(), stored.end(), expected.begin(), expected.end()))
        << stored.size() << " are stored, and " << expected.size() << " expected";
  }

  void expect_the_next_visit_to_find_it_all() {
    Tab next({tab_->browser.storage});
    ASSERT_EQ(next.workspace.instance(), now_.instance);
    if (plan_) {
      ASSERT_EQ(*next.workspace.best_plan(), *plan_);
    }
    next.games.play(challenge_);
    ASSERT_EQ(stops_of(next.games.match()->hand().plan()), moves_);
    next.comparison.open_tab(CompareTab::study);
    ASSERT_EQ(next.comparison.study() != nullptr, !outcomes_.empty());
    if (outcomes_.empty()) return;
    const Outcomes& found = next.comparison.study()->trials().outcomes();
    ASSERT_EQ(found.size(), outcomes_.size());
    for (std::size_t trial = 0; trial < found.size(); ++trial) {
      ASSERT_EQ(found[trial].value().cost, outcomes_[trial].value().cost);
    }
  }

  void wander() {
    using Step = std::pair<const char*, void (Walk::*)()>;
    const std::vector<Step> steps{{"edit", &Walk::edit},
                                  {"settings", &Walk::change_settings},
                                  {"undo", &Walk::undo},
                                  {"undo", &Walk::undo},
                                  {"study", &Walk::run_study},
                                  {"game", &Walk::move_in_a_game},
                                  {"link", &Walk::follow_a_link},
                                  {"paste", &Walk::paste_a_link},
                                  {"lesson", &Walk::take_a_lesson},
                                  {"step", &Walk::step_in_the_lesson},
                                  {"leave", &Walk::leave_the_lesson},
                                  {"trial", &Walk::look_at_a_trial},
                                  {"back", &Walk::go_back_on_the_page},
                                  {"back", &Walk::go_back_on_the_page},
                                  {"browser back", &Walk::go_back_in_the_browser},
                                  {"reload", &Walk::reload}};
    std::string path;
    std::set<std::optional<GuestKind>> seen;
    tab_->settle();
    for (std::int32_t count = 0; count < steps_per_walk && !HasFatalFailure(); ++count) {
      const Step& step = steps[below(count_of(steps))];
      SCOPED_TRACE(path.append(" > ").append(step.first));
      (this->*step.second)();
      tab_->settle();
      seen.insert(workspace().guest_kind());
      expect_own_work();
      expect_storage();
      expect_the_next_visit_to_find_it_all();
    }
    EXPECT_EQ(seen.size(), 4U) << "Own work and each kind of guest have been on screen.";
  }

 private:
  Random random_{GetParam()};
  std::vector<Link> links_ = links_of_others();
  Challenge challenge_ = challenge_in(links_.back()).value();
  lessons::SharedLesson lesson_ = std::make_shared<lessons::Lesson>(lessons::read_lesson(lesson_file));
  std::unique_ptr<Tab> tab_ = std::make_unique<Tab>();

  // What should be.
  Version now_;
  std::vector<Version> past_;
  std::map<std::int32_t, Version> saved_;  // By piece.
  std::optional<Plan> plan_;               // As first seen after a deliberate change.
  Outcomes outcomes_;
  std::vector<Tour> moves_;
  std::int32_t pieces_ = 0;
  std::int32_t edits_ = 0;
};

TEST_P(Walk, ChangesOwnWorkOnlyByDeliberateEdits) { wander(); }

INSTANTIATE_TEST_SUITE_P(Seeds, Walk, testing::Range(1U, 7U));

}  // namespace
}  // namespace hazroute::web
