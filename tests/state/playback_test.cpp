#include "state/playback.hpp"

#include <gtest/gtest.h>

#include "state/loading.hpp"

namespace hazroute::web {
namespace {

Playback::Step two_in_half_a_second(std::int32_t position) { return {position + 2, 0.5}; }

TEST(Playback, CarriesTimeOverFromStepToStepAndRestsAtItsStop) {
  Playback playback;
  playback.play(6);
  playback.advance(1.125, 100, two_in_half_a_second);
  EXPECT_EQ(playback.position(), 4);
  EXPECT_EQ(playback.progress(), 0.25);
  playback.advance(60, 100, two_in_half_a_second);
  EXPECT_EQ(playback.position(), 6);
  EXPECT_FALSE(playback.playing());
}

TEST(Playback, WaitsForMoreStepsWithoutJumpingWhenTheyCome) {
  Playback playback;
  playback.play();
  playback.advance(60, 4, two_in_half_a_second);
  EXPECT_TRUE(playback.playing());
  playback.advance(0.5, 100, two_in_half_a_second);
  EXPECT_EQ(playback.position(), 6);
}

TEST(Playback, NoStepTakesOverTwoSecondsAtAnySpeed) {
  Playback playback;
  playback.set_speed(0.02);
  playback.play();
  playback.advance(4, 100, two_in_half_a_second);
  EXPECT_EQ(playback.position(), 4);
}

TEST(Loading, SteppingRestsOnTheLastItemBeforeTheFinishedLoadInBothDirections) {
  LoadingStory story;
  story.steps.resize(2);
  Loading loading(story);
  for (const std::int32_t items : {1, 2}) {
    loading.step_forward();
    loading.advance(60);
    EXPECT_EQ(loading.step(), items);
  }
  EXPECT_TRUE(loading.on_last_item());
  loading.step_forward();
  EXPECT_TRUE(loading.finished());
  loading.step_back();
  EXPECT_TRUE(loading.on_last_item());
  loading.step_back();
  EXPECT_EQ(loading.step(), 1);
}

TEST(Loading, APauseLetsTheItemUnderWayLand) {
  LoadingStory story;
  story.steps.resize(3);
  Loading loading(story);
  loading.play();
  loading.advance(0.1);
  loading.pause();
  EXPECT_FALSE(loading.playing());
  loading.advance(60);
  EXPECT_EQ(loading.step(), 1);
}

}  // namespace
}  // namespace hazroute::web
