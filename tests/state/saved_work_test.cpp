#include <gmock/gmock.h>

#include "desk.hpp"
#include "features/saved/state/autosave.hpp"
#include "io/instance_json.hpp"
#include "model/distance.hpp"
#include "support/paths.hpp"

namespace hazroute::web {
namespace {

using Storage = std::map<std::string, std::string>;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::UnorderedElementsAre;

struct Tab : test::Desk {
  explicit Tab(Storage storage = {}) { browser.storage = std::move(storage); }

  void start_work() {
    solve();
    autosave.update();
  }

  void rename(const std::string& id) {
    workspace.change({"Rename"}, [&id](Instance& edited) { edited.customers[0].id = id; });
    autosave.update();
  }

  [[nodiscard]] std::string notices() {
    std::string titles;
    for (const Notice& notice : workspace.notices().all()) titles += notice.title + "\n";
    return titles;
  }

  Autosave autosave{browser, workspace};
};

// The first customer of every saved work.
std::vector<std::string> saved_ids(const Storage& storage) {
  std::vector<std::string> ids;
  for (const auto& [key, text] : storage) {
    if (read_work_header(text)) ids.push_back(read_work(text).subject.instance->customers[0].id);
  }
  return ids;
}

TEST(SavedWork, ComesBackWithItsSettingsAndItsPlanAtOnce) {
  Tab first;
  first.start_work();
  first.rename("<b>x</b>\f");
  RunSetup setup = setup_of(Preset::paper, 9);
  setup.spec.settings.parameters.population = 7;
  first.workspace.solve(setup);
  first.settle();
  first.autosave.update();

  Tab next(first.browser.storage);
  ASSERT_TRUE(next.autosave.resume());
  EXPECT_EQ(next.workspace.instance(), first.workspace.instance());
  EXPECT_EQ(next.workspace.setup(), setup);
  EXPECT_EQ(next.workspace.stage().shown().cost, 16);
  next.settle();
  EXPECT_EQ(*next.workspace.best_plan(), *first.workspace.best_plan());
}

TEST(SavedWork, OfVersionOneStillOpens) {
  Tab tab({{"work.1", test::read_file(test::source_path("tests/state/saved_work_1.txt"))}});
  ASSERT_TRUE(tab.autosave.resume());
  EXPECT_EQ(tab.workspace.instance().customers[0].id, "Zoë");
  EXPECT_EQ(tab.workspace.setup().spec.settings.preset, Preset::paper);
  EXPECT_EQ(plan_distance(tab.workspace.instance(), *tab.workspace.best_plan()), 16);
}

TEST(SavedWork, ComesBackEvenIfItHasNoPlan) {
  Tab first;
  first.start_work();
  first.workspace.change({"Weight"}, [](Instance& edited) { edited.customers[0].demand = whole_load(9000); });
  first.autosave.update();
  Tab next(first.browser.storage);
  ASSERT_TRUE(next.autosave.resume());
  next.settle();
  EXPECT_THAT(next.workspace.trouble(), HasSubstr("\"A\""));
}

TEST(SavedWork, IsNotTouchedByALinkOrASample) {
  Tab tab;
  tab.start_work();
  tab.rename("mine");
  const Storage before = tab.browser.storage;
  tab.workspace.show_guest(GuestKind::link, subject_of(read_instance_json(test::two_stops)), {});
  tab.autosave.update();
  EXPECT_EQ(tab.browser.storage, before);
  tab.rename("theirs, changed");
  tab.workspace.open_sample("five-customers");
  tab.autosave.update();
  EXPECT_THAT(saved_ids(tab.browser.storage), ElementsAre("mine", "theirs, changed"));
}

TEST(SavedWork, OfTwoTabsThatEditInTurnIsKeptSideBySide) {
  Tab left;
  left.start_work();
  Tab right(left.browser.storage);
  right.autosave.resume();
  left.rename("left");
  right.browser.storage = left.browser.storage;
  right.rename("right");
  EXPECT_THAT(saved_ids(right.browser.storage), UnorderedElementsAre("left", "right"));
  EXPECT_THAT(right.notices(), HasSubstr("copy"));
}

TEST(SavedWork, OfTwoTabsThatWriteAtTheSameInstantIsKeptSideBySide) {
  Tab left;
  left.start_work();
  Tab right(left.browser.storage);
  right.autosave.resume();
  left.rename("left");
  right.rename("right");
  left.browser.storage = right.browser.storage;
  left.autosave.storage_changed("work.1");
  EXPECT_THAT(saved_ids(left.browser.storage), UnorderedElementsAre("left", "right"));
}

TEST(SavedWork, IsNotCopiedBecauseAnotherTabOnlyLooksAtIt) {
  Tab left;
  left.start_work();
  Tab right(left.browser.storage);
  right.autosave.resume();
  right.settle();
  right.autosave.update();
  left.browser.storage = right.browser.storage;
  left.autosave.storage_changed("work.1");
  left.rename("left");
  EXPECT_THAT(saved_ids(left.browser.storage), ElementsAre("left"));
}

TEST(SavedWork, InFullStorageKeepsWhatWasSavedOffersADownloadAndCatchesUpLater) {
  Tab tab;
  tab.start_work();
  tab.rename("first");
  tab.browser.storage_full = true;
  tab.rename("second");
  EXPECT_FALSE(tab.autosave.saved());
  EXPECT_THAT(saved_ids(tab.browser.storage), ElementsAre("first"));
  ASSERT_THAT(tab.notices(), HasSubstr("not being saved"));
  tab.workspace.notices().all().back().act();
  EXPECT_EQ(read_instance_json(tab.browser.downloads.at(0).bytes), tab.workspace.instance());
  tab.browser.storage_full = false;
  tab.rename("third");
  EXPECT_THAT(saved_ids(tab.browser.storage), ElementsAre("third"));
  EXPECT_EQ(tab.notices(), "");
}

TEST(SavedWork, ThatIsDamagedOrNewerIsReportedAndNeverWrittenOver) {
  Tab first;
  first.start_work();
  const std::string good = first.browser.storage["work.1"];
  const auto with = [&good](const std::string& from, const std::string& to) {
    return std::string(good).replace(good.find(from), from.size(), to);
  };
  for (const std::string& text : {good.substr(0, 500), good.substr(0, 30), with("3500", "3600"),
                                  with("\"version\": 1", "\"version\": 2"), std::string("\f\f")}) {
    Tab tab({{"work.1", text}, {"last", "work.1"}});
    EXPECT_FALSE(tab.autosave.resume());
    EXPECT_THAT(tab.notices(), HasSubstr("could not be opened"));
    tab.workspace.open_sample("five-customers");
    tab.rename("new");
    EXPECT_EQ(tab.browser.storage["work.1"], text);
    EXPECT_TRUE(tab.autosave.saved());
  }
}

TEST(SavedWork, DropsOldCopiesOfFilesButNothingEdited) {
  Tab tab;
  tab.start_work();
  tab.rename("edited");
  for (int file = 0; file < 15; ++file) {
    Instance instance = read_instance_json(test::two_stops);
    instance.customers[0].id = std::to_string(file);
    tab.workspace.open(subject_of(instance), {});
    tab.autosave.update();
  }
  EXPECT_THAT(saved_ids(tab.browser.storage),
              UnorderedElementsAre("edited", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14"));
}

TEST(SavedWork, ThatWasDeletedCanBePutBack) {
  Tab tab;
  tab.start_work();
  tab.rename("mine");
  tab.autosave.erase(1);
  EXPECT_THAT(saved_ids(tab.browser.storage), ElementsAre());
  tab.workspace.notices().all().back().act();
  EXPECT_THAT(saved_ids(tab.browser.storage), ElementsAre("mine"));
}

}  // namespace
}  // namespace hazroute::web
