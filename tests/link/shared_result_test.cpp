#include "features/links/state/shared_result.hpp"

#include <gmock/gmock.h>

#include "features/links/state/addresses.hpp"
#include "state/workspace.hpp"
#include "support/fake_browser.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::web {
namespace {

using testing::HasSubstr;

struct Visitor {
  Visitor() {
    browser.on_message = [this](WorkerId worker, std::span<const std::uint8_t> news) {
      workspace.pool().deliver(worker, news);
      workspace.update();
      result.update();
    };
  }
  Link link() { return read_link(link_fragment(result.link_to_screen(workspace.player().view()))); }
  const Plan& on_screen() { return *workspace.stage().shown().plan; }
  std::string notices() {
    std::string titles;
    for (const Notice& notice : workspace.notices().all()) titles += notice.title;
    return titles;
  }

  test::FakeBrowser browser;
  Workspace workspace{browser};
  SharedResult result{workspace};
};

class SharedResultTest : public testing::Test {
 protected:
  SharedResultTest() {
    RunSetup setup = setup_of(Preset::paper, 5);
    setup.spec.settings.parameters.generations = 3;
    setup.spec.settings.parameters.population = 6;
    setup.spec.settings.parameters.start = StartKind::random;
    Subject subject = subject_of(test::drawn_instance(3, 12, true), {"kg", "km"});
    subject.title = "Tuesday";
    sender.workspace.open(subject, setup);
    sender.workspace.solve(Showing::live);
    sender.browser.work_until_idle();
    sender.workspace.player().restore({.moment = 2, .vehicle = 1, .packing_step = 1});
    link = sender.link();
  }

  Visitor sender;
  Visitor visitor;
  Link link;
};

TEST_F(SharedResultTest, ShowsTheSendersPlanAndViewBeforeAnyWorkIsDone) {
  ASSERT_NE(sender.on_screen(), *sender.workspace.best_plan());
  visitor.result.open(link);
  EXPECT_EQ(visitor.on_screen(), sender.on_screen());
  EXPECT_EQ(*visitor.workspace.best_plan(), *sender.workspace.best_plan());
  EXPECT_EQ(visitor.workspace.player().view(), (ViewPosition{.moment = 2, .vehicle = 1, .packing_step = 1}));
  EXPECT_EQ(visitor.workspace.subject().title, "Tuesday");
  EXPECT_EQ(visitor.workspace.subject().units.distance, "km");
  EXPECT_EQ(visitor.workspace.guest_kind(), GuestKind::link);
}

TEST_F(SharedResultTest, ReplaysEveryMomentOfTheRun) {
  visitor.result.open(link);
  visitor.browser.work_until_idle();
  const std::int32_t end = sender.workspace.player().timeline().end();
  ASSERT_EQ(visitor.workspace.player().timeline().end(), end);
  for (std::int32_t position = 1; position <= end; ++position) {
    sender.workspace.player().restore({.moment = position});
    visitor.workspace.player().unpin();
    visitor.workspace.player().restore({.moment = position});
    EXPECT_EQ(visitor.on_screen(), sender.on_screen()) << position;
  }
  EXPECT_EQ(visitor.notices(), "");
}

TEST_F(SharedResultTest, SharedAgainItIsTheSameLinkBeforeAndAfterTheReplay) {
  visitor.result.open(link);
  EXPECT_TRUE(visitor.link() == link);
  visitor.browser.work_until_idle();
  EXPECT_TRUE(visitor.link() == link);
}

TEST_F(SharedResultTest, AReplayThatTakesAnotherPathSaysSoAndThePlanStays) {
  link.run->work = 1;
  visitor.result.open(link);
  visitor.browser.work_until_idle();
  EXPECT_THAT(visitor.notices(), HasSubstr("The replay differs"));
  EXPECT_EQ(visitor.on_screen(), sender.on_screen());
  EXPECT_EQ(*visitor.workspace.best_plan(), *link.best);
}

TEST_F(SharedResultTest, ALongReplayWaitsToBeAskedFor) {
  link.run->work = most_unasked_work + 1;
  visitor.result.open(link);
  EXPECT_TRUE(visitor.workspace.shown().replay_waits());
  EXPECT_TRUE(visitor.browser.live_workers().empty());
  EXPECT_EQ(visitor.on_screen(), sender.on_screen());
  visitor.result.replay();
  visitor.browser.work_until_idle();
  EXPECT_EQ(visitor.workspace.player().timeline().end(), sender.workspace.player().timeline().end());
}

TEST_F(SharedResultTest, PlayStartsTheReplayThatWaitsAndNoOtherRun) {
  link.run->work = most_unasked_work + 1;
  visitor.result.open(link);
  visitor.workspace.play();
  ASSERT_NE(visitor.workspace.run(), nullptr);
  EXPECT_EQ(visitor.workspace.run()->setup(), (RunSetup{link.run->spec, {.work = most_unasked_work + 1}}));
  EXPECT_EQ(visitor.workspace.setup().limits, RunLimits{});
}

TEST_F(SharedResultTest, APlanThatBreaksARuleIsShownWithItsViolationsAndIsNoBestPlan) {
  link.shown.reset();
  link.best->routes.pop_back();
  visitor.result.open(link);
  EXPECT_THAT(visitor.notices(), HasSubstr("breaks the rules"));
  EXPECT_FALSE(visitor.workspace.stage().shown().violations.empty());
  EXPECT_EQ(visitor.workspace.best_plan(), nullptr);
}

TEST_F(SharedResultTest, AViewOutOfRangeSelectsNothing) {
  put_view(link, {{2'147'483'647, 99, 99, {99, 99, 99, 99, 99'999}}});
  visitor.result.open(link);
  visitor.browser.work_until_idle();
  EXPECT_FALSE(visitor.workspace.stage().selected().customer);
  EXPECT_LT(visitor.workspace.stage().vehicle(), count_of(visitor.on_screen().routes));
}

TEST(Addresses, OnlyFilesAndLoopbackAreOnThisComputer) {
  for (const char* address :
       {"file:///a.html", "http://127.0.0.1:8080/", "http://LocalHost/", "http://[::1]:80/"}) {
    EXPECT_TRUE(is_on_this_computer(address)) << address;
  }
  for (const char* address : {"https://example.org/localhost", "http://127.example.org/"}) {
    EXPECT_FALSE(is_on_this_computer(address)) << address;
  }
}

TEST(Addresses, LinksUseThePublicAddressWhereThereIsOne) {
  test::FakeBrowser browser;
  browser.address = "http://localhost/x/?embed#v1.e";
  EXPECT_EQ(page_address(browser), "http://localhost/x/");
  browser.public_address = "https://example.org/h/";
  EXPECT_EQ(page_address(browser), "https://example.org/h/");
}

TEST(Addresses, AnEmbedsQueryIsReadAndNonsenseLeavesTheDefaults) {
  EXPECT_FALSE(embed_of("https://example.org/?embedded#?embed"));
  EXPECT_EQ(embed_of("https://example.org/?embed&views=x&from=-3&to=7x"), Embed{});
  EXPECT_EQ(
      embed_of(
          "https://example.org/?views=Diversity%2Croutes&embed=1&controls=timeline&from=9&to=4&autoplay#a"),
      (Embed{{PaneId::diversity, PaneId::routes}, false, true, false, 4, 9, true}));
}

TEST(Addresses, TheSnippetKeepsATitleAsText) {
  EXPECT_EQ(
      embed_snippet("https://example.org/", {{PaneId::routes}, false, false, false, 1, 2, true}, "v1.x",
                    "\"><b>"),
      "<iframe title=\"hazroute: &#34;&#62;&#60;b&#62;\" width=\"960\" height=\"540\" loading=\"lazy\" "
      "style=\"border:0;max-width:100%\" src=\"https://example.org/?embed&amp;views=routes&amp;controls=none"
      "&amp;from=1&amp;to=2&amp;autoplay=1#v1.x\"></iframe>");
}

}  // namespace
}  // namespace hazroute::web
