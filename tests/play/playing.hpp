// What the tests of the games share.
#pragma once

#include <gmock/gmock.h>

#include "features/play/state/match.hpp"
#include "support/fake_browser.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::web {

inline Placement at(CustomerIndex customer, std::int64_t x, std::int64_t y) {
  return {customer, 0, whole_length(x), whole_length(y)};
}

// Two drums that keep 1 m apart, and a crate that fits into their gap, on a floor one item wide.
inline Instance drums() {
  using test::sized;
  Instance instance = test::floor_with(60, 400, {sized(60, 60, {0}), sized(60, 60, {1}), sized(60, 80)});
  instance.name = "Drums";
  instance.unit = "cm";
  test::keep_apart(instance, 0, 1, 100);
  return instance;
}

inline Challenge challenge_of(Game game, const Instance& instance) {
  return make_challenge(game, subject_of(instance), test::all_customers(instance)).value();
}

class Playing : public testing::Test {
 protected:
  Playing() {
    browser.on_message = [this](WorkerId worker, std::span<const std::uint8_t> message) {
      pool.deliver(worker, message);
    };
  }
  void wait(Match& match) {
    do {
      match.update();
    } while (browser.work_once());
    match.update();
  }

  test::FakeBrowser browser;
  WorkerPool pool{browser};
};

}  // namespace hazroute::web
