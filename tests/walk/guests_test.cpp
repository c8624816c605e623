// Guests, and the address and history that follow them.
#include <gmock/gmock.h>

#include "features/lessons/state/lesson_file.hpp"
#include "support/solver_instances.hpp"
#include "tab.hpp"

namespace hazroute::web {
namespace {

template <typename Kind>
concept Opens = requires(Kind& it) {
  it.open(Subject(), RunSetup());
};
template <typename Kind>
concept Edits = requires(Kind& it) {
  it.edit(Instance(), Edit());
};

static_assert(Opens<Workspace> && Edits<Workspace>);
static_assert(!Opens<Viewer> && !Edits<Viewer> && !Opens<Guest> && !Edits<Guest>);
static_assert(!Edits<std::remove_reference_t<decltype(std::declval<Viewer&>().own())>>);

class Guests : public testing::Test {
 protected:
  Guests() { tab.workspace.open(subject(1), setup_of(Preset::paper)); }

  static Subject subject(std::uint32_t seed) { return subject_of(test::drawn_instance(seed, 5, true)); }

  Guest show(GuestKind kind, std::function<void()> on_return = {}) {
    Guest guest =
        tab.workspace.show_guest(kind, subject(2), setup_of(Preset::paper).spec, std::move(on_return));
    tab.update();
    return guest;
  }

  Tab tab;
};

TEST_F(Guests, OwnRunRestsUnderAGuestAndThenEndsAsIfUndisturbed) {
  tab.workspace.solve();
  tab.settle();
  const Plan undisturbed = *tab.workspace.best_plan();
  tab.workspace.solve();
  const std::shared_ptr<web::Run> run = tab.workspace.run();
  show(GuestKind::link);
  tab.settle();
  EXPECT_EQ(run->solver().state(), RemoteState::paused);
  tab.workspace.go_back();
  tab.settle();
  EXPECT_EQ(tab.workspace.run(), run);
  EXPECT_EQ(run->solver().state(), RemoteState::finished);
  EXPECT_EQ(*tab.workspace.best_plan(), undisturbed);
}

TEST_F(Guests, TheViewComesBack) {
  tab.workspace.solve();
  tab.settle();
  const ViewPosition view{.moment = 9, .packing_step = 1, .selection = {.member = 2}};
  tab.workspace.player().restore(view);
  show(GuestKind::lesson).leave();
  EXPECT_EQ(tab.workspace.player().view(), view);
}

TEST_F(Guests, TheBrowsersBackLeavesOneAtATime) {
  std::string returns;
  const Guest lesson = show(GuestKind::lesson, [&] { returns += "lesson "; });
  show(GuestKind::trial, [&] { returns += "trial "; });
  tab.press_back();
  EXPECT_TRUE(lesson.on_screen());
  tab.press_back();
  EXPECT_EQ(returns, "trial lesson ");
  EXPECT_EQ(tab.workspace.instance(), *subject(1).instance);
  EXPECT_THAT(tab.browser.history, testing::IsEmpty());
}

TEST_F(Guests, LeavingOnThePageTakesTheEntryOutOfTheHistory) {
  show(GuestKind::trial).leave();
  tab.update();
  // Another comes before the browser has gone back for the first.
  const Guest second = show(GuestKind::trial);
  tab.settle();
  EXPECT_TRUE(second.on_screen());
  EXPECT_EQ(tab.browser.history.size(), 1U);
  second.leave();
  tab.settle();
  EXPECT_EQ(tab.browser.address, Profile().address);
  EXPECT_THAT(tab.browser.history, testing::IsEmpty());
}

TEST_F(Guests, ALessonLimitsItsOwnRunsButNotTheWorkThatIsMadeOfIt) {
  tab.course.open(std::make_shared<lessons::Lesson>(lessons::read_lesson(
      R"({"format": "hazroute-lesson", "version": 1, "title": "T", "steps": [{"scene": {}}],
          "examples": {"e": {"sample": "five-customers", "work": 1234}}})")));
  tab.workspace.solve_with(Preset::tuned);
  EXPECT_EQ(tab.workspace.run()->setup().limits.work, 1234);
  tab.workspace.change({"Rename"}, [](Instance& edited) { edited.customers[0].id = "mine"; });
  EXPECT_EQ(tab.workspace.own().setup().limits, RunLimits{});
}

TEST_F(Guests, AHandleDoesNothingOnceItsGuestIsGone) {
  const Guest gone = show(GuestKind::link);
  gone.leave();
  gone.replay(setup_of(Preset::paper), Showing::live);
  gone.leave();
  EXPECT_EQ(tab.workspace.run(), nullptr);
  EXPECT_EQ(tab.workspace.instance(), *subject(1).instance);
}

}  // namespace
}  // namespace hazroute::web
