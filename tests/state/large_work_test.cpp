// Large files are read, and large work is written, by a worker.
#include <gmock/gmock.h>

#include "desk.hpp"
#include "features/saved/state/autosave.hpp"
#include "model/error.hpp"
#include "worker/file_content.hpp"

namespace hazroute::web {
namespace {

constexpr std::int32_t many_customers = 1100;

std::string round_of_many() {
  std::string customers;
  for (std::int32_t index = 0; index < many_customers; ++index) {
    const std::string number = std::to_string(index);
    customers.append(index > 0 ? ",\n" : "").append(R"({"id": "Site )").append(number);
    customers.append(R"(", "x": )").append(number).append(R"(, "y": 1, "demand": 1})");
  }
  return R"({"format": "hazroute-instance", "version": 1, "vehicle": {"capacity": 50},
             "depot": {"x": 0, "y": 0}, "customers": [)" +
         customers + "]}";
}

// The file as the features get it. Its bytes are gone, so only the worker can have read them.
OpenedFile read_by_a_worker(const std::string& name, const std::string& bytes) {
  test::Desk desk;
  const RemoteJob<ReadFilesJob> job(desk.workspace.pool(), {{{name, bytes}}});
  desk.settle();
  return {.name = name, .content = job.result().value().at(0)};
}

TEST(LargeFile, IsReadByAWorkerAsItWouldBeInPlace) {
  const OpenedFile file{"many.json", round_of_many()};
  EXPECT_TRUE(are_large({file}));
  EXPECT_FALSE(are_large({{"two.json", std::string(test::two_stops)}}));
  EXPECT_EQ(instance_in(read_by_a_worker(file.name, file.bytes)), instance_in(file));

  const OpenedFile sheet = read_by_a_worker("day.csv", "customer,x,y\nA,3,4\n");
  EXPECT_EQ(kind_of(sheet), FileKind::spreadsheet);
  EXPECT_EQ(tables_in(sheet).at(0).rows.at(1).at(2).text, "4");
}

TEST(LargeFile, ThatIsCutOffIsRefusedWithItsPlace) {
  const OpenedFile file = read_by_a_worker("cut.json", round_of_many().substr(0, 40'000));
  EXPECT_THAT([&] { instance_in(file); },
              testing::ThrowsMessage<InputError>(testing::ContainsRegex("cut.json.*line [0-9][0-9][0-9]")));
}

// Its solver never gets a turn, so only the writing takes time.
struct LargeWork : testing::Test, test::Desk {
  LargeWork() { open("first"); }

  void open(const std::string& name) {
    Instance instance = read_instance(round_of_many(), "");
    instance.name = name;
    workspace.open(subject_of(std::move(instance)), setup_of(Preset::tuned));
    autosave.update();
  }

  [[nodiscard]] std::vector<std::string> stored_names() const {
    std::vector<std::string> names;
    for (const auto& [key, text] : browser.storage) {
      if (read_work_header(text)) names.push_back(read_work(text).subject.instance->name);
    }
    return names;
  }

  Autosave autosave{browser, workspace};
};

TEST_F(LargeWork, IsStoredWhenTheWorkerHasWrittenIt) {
  EXPECT_TRUE(autosave.saving());
  EXPECT_FALSE(autosave.saved());
  EXPECT_THAT(stored_names(), testing::IsEmpty());
  settle();
  autosave.update();
  EXPECT_TRUE(autosave.saved());
  EXPECT_THAT(stored_names(), testing::ElementsAre("first"));
}

TEST_F(LargeWork, IsStoredAsLastEditedWhenTheVisitorLeaves) {
  workspace.change({"Rename"}, [](Instance& edited) { edited.name = "renamed"; });
  autosave.update();
  autosave.flush();
  EXPECT_TRUE(autosave.saved());
  EXPECT_THAT(stored_names(), testing::ElementsAre("renamed"));
}

TEST_F(LargeWork, IsStoredBeforeOtherWorkTakesItsPlace) {
  open("second");
  EXPECT_THAT(stored_names(), testing::ElementsAre("first"));
  settle();
  autosave.update();
  EXPECT_THAT(stored_names(), testing::UnorderedElementsAre("first", "second"));
}

TEST_F(LargeWork, IsStoredEvenIfTheWorkerDies) {
  workspace.pool().fail(browser.live_workers().at(0), "it ran out of memory");
  autosave.update();
  EXPECT_THAT(stored_names(), testing::ElementsAre("first"));
}

}  // namespace
}  // namespace hazroute::web
