#include "worker/remote_run.hpp"

#include <gmock/gmock.h>

#include "run/island.hpp"
#include "support/fake_browser.hpp"
#include "support/solver_instances.hpp"
#include "worker/protocol.hpp"

namespace hazroute::web {
namespace {

using testing::HasSubstr;

class RemoteRunTest : public testing::Test {
 protected:
  RemoteRunTest() {
    browser.on_message = [this](WorkerId worker, ByteView news) { pool.deliver(worker, news); };
  }

  static RunSpec spec_of(std::int32_t islands, std::int32_t generations) {
    RunSpec spec{preset_settings(Preset::paper), 7, islands};
    spec.settings.parameters.generations = generations;
    spec.settings.parameters.population = 6;
    return spec;
  }

  void work_until_a_plan(const RemoteRun& run) {
    while (!run.best() && browser.work_once()) {
    }
    ASSERT_TRUE(run.best());
  }

  // solve() is the reference: it shares no messages, slices or migration with the workers.
  void expect_as_solve(RemoteRun& run, const RunSpec& spec, RunLimits limits) {
    test::EventLog log;
    const RunResult direct = solve(Problem(*instance), spec, {.limits = limits, .listener = &log});
    ASSERT_TRUE(run.best()) << run.error();
    EXPECT_EQ(run.best()->plan, direct.plan);
    EXPECT_EQ(run.best()->record, direct.record);
    EXPECT_TRUE(run.take_events() == log.events());
  }

  test::FakeBrowser browser;
  WorkerPool pool{browser};
  std::shared_ptr<const Instance> instance = std::make_shared<Instance>(test::drawn_instance(3, 14, true));
};

TEST_F(RemoteRunTest, ToItsLastGenerationGivesThePlanAndEventsOfSolve) {
  RemoteRun run(pool, instance, spec_of(1, 3), {});
  browser.work_until_idle();
  EXPECT_EQ(run.state(), RemoteState::finished);
  expect_as_solve(run, spec_of(1, 3), {});
}

TEST_F(RemoteRunTest, ThreeIslandsOnTwoWorkersMigrateAsSolveDoes) {
  const RunLimits limits{.work = epoch_work + epoch_work / 20};
  RemoteRun run(pool, instance, spec_of(3, 0), limits, 2);
  EXPECT_EQ(browser.live_workers().size(), 2U);
  browser.work_until_idle();
  EXPECT_EQ(run.state(), RemoteState::finished);
  expect_as_solve(run, spec_of(3, 0), limits);
}

TEST_F(RemoteRunTest, NoWorkStillGivesOnePlan) {
  RemoteRun run(pool, instance, spec_of(2, 0), {.work = 0}, 2);
  browser.work_until_idle();
  expect_as_solve(run, spec_of(2, 0), {.work = 0});
}

TEST_F(RemoteRunTest, TheRecordOfAStoppedRunRepeatsIt) {
  RemoteRun run(pool, instance, spec_of(2, 0), {}, 2);
  work_until_a_plan(run);
  for (int slice = 0; slice < 5; ++slice) browser.work_once();
  run.stop();
  browser.work_until_idle();
  EXPECT_EQ(run.state(), RemoteState::stopped);
  expect_as_solve(run, spec_of(2, 0), {.work = run.best()->record.work});
}

TEST_F(RemoteRunTest, PausedItDoesNoWorkAndUsesNoneOfItsTime) {
  RemoteRun run(pool, instance, spec_of(1, 0), {.seconds = 10});
  work_until_a_plan(run);
  run.set_paused(true);
  const std::int64_t work = run.progress().work;
  browser.clock += 100;
  browser.work_until_idle();
  EXPECT_EQ(run.progress().work, work);
  run.set_paused(false);
  browser.work_once();
  EXPECT_GT(run.progress().work, work);
  EXPECT_EQ(run.state(), RemoteState::running);
  browser.clock += 10;
  browser.work_once();
  EXPECT_EQ(run.state(), RemoteState::finished);
}

TEST_F(RemoteRunTest, TheNextRunTakesOverTheWorkerAndHearsNothingOfTheLast) {
  {
    const RemoteRun first(pool, instance, spec_of(1, 0), {});
    work_until_a_plan(first);
  }
  instance = std::make_shared<Instance>(test::drawn_instance(4, 8, false));
  RemoteRun second(pool, instance, spec_of(1, 2), {});
  EXPECT_EQ(browser.live_workers().size(), 1U);
  browser.work_until_idle();
  expect_as_solve(second, spec_of(1, 2), {});
}

TEST_F(RemoteRunTest, ADeadWorkerFailsTheRunAndTheBestPlanStays) {
  RemoteRun run(pool, instance, spec_of(2, 0), {}, 2);
  work_until_a_plan(run);
  const Plan plan = run.best()->plan;
  const WorkerId dead = browser.live_workers().back();
  browser.end_worker(dead);
  pool.fail(dead, "it ran out of memory");
  browser.work_until_idle();
  EXPECT_EQ(run.state(), RemoteState::failed);
  EXPECT_THAT(run.error(), HasSubstr("it ran out of memory"));
  EXPECT_EQ(run.best()->plan, plan);
}

TEST_F(RemoteRunTest, AnUnsolvableInstanceFailsWithItsCustomerNamed) {
  Instance heavy = *instance;
  heavy.customers[2].id = "Foundry";
  heavy.customers[2].demand = heavy.vehicles.front().capacity * 2;
  const RemoteRun run(pool, std::make_shared<Instance>(heavy), spec_of(1, 1), {});
  browser.work_until_idle();
  EXPECT_EQ(run.state(), RemoteState::failed);
  EXPECT_THAT(run.error(), HasSubstr("Foundry"));
}

TEST_F(RemoteRunTest, APlanThatTheCheckerRefusesIsNeverKept) {
  browser.on_message = [this](WorkerId worker, ByteView bytes) {
    News news = decode_news(bytes);
    for (Event& event : std::get<IslandNews>(news.what).events) {
      if (auto* found = std::get_if<BestFound>(&event.what)) found->plan.routes.pop_back();
    }
    pool.deliver(worker, encode(news));
  };
  const RemoteRun run(pool, instance, spec_of(1, 1), {});
  browser.work_until_idle();
  EXPECT_EQ(run.state(), RemoteState::failed);
  EXPECT_FALSE(run.best());
}

TEST_F(RemoteRunTest, AMessageCutAnywhereIsRefused) {
  const Bytes whole = encode(Order{5, StartIslands{*instance, spec_of(2, 1), {0, 1}, 99}});
  EXPECT_EQ(std::get<StartIslands>(decode_order(whole).what).instance, *instance);
  for (std::size_t size = 0; size < whole.size(); size += 7) {
    EXPECT_THROW(decode_order(ByteView(whole).first(size)), DamagedMessage) << size;
  }
}

}  // namespace
}  // namespace hazroute::web
