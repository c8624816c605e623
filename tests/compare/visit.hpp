// What the tests of Compare share.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "features/compare/state/compare_link.hpp"
#include "features/compare/state/comparison.hpp"
#include "features/links/state/screen_link.hpp"
#include "io/instance_json.hpp"
#include "state/workspace.hpp"
#include "support/fake_browser.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::web {

// A page without its views.
struct Visit {
  Visit() {
    browser.on_message = [this](WorkerId worker, std::span<const std::uint8_t> message) {
      workspace.pool().deliver(worker, message);
      workspace.update();
      comparison.update();
    };
  }

  void open(Instance instance) {
    RunSetup setup = setup_of(Preset::paper);
    setup.spec.settings.parameters.generations = 3;
    setup.limits.work = 20'000;
    workspace.open(subject_of(std::move(instance)), setup);
  }

  void run_study(std::int32_t seeds) {
    comparison.tab = CompareTab::study;
    comparison.form.seeds = seeds;
    comparison.form.work = 3000;
    comparison.start_study();
  }

  void run_files(const std::vector<OpenedFile>& files) { run(form_for_files(read_study_files(files))); }

  void run(StudyForm form) {
    comparison.tab = CompareTab::study;
    comparison.form = std::move(form);
    comparison.start_study();
    browser.work_until_idle();
  }

  bool follow(const Link& link) {
    return open_comparison(read_link(link_fragment(link)), comparison, [this](const Link& behind) {
      workspace.show_guest(GuestKind::link, subject_of(behind), {});
    });
  }

  test::FakeBrowser browser;
  Workspace workspace{browser};
  Comparison comparison{workspace};
};

inline Instance small(std::string name = "small") {
  Instance instance = test::drawn_instance(3, 10, true);
  instance.name = std::move(name);
  return instance;
}

inline OpenedFile file_of(std::string name, const Instance& instance) {
  return {.name = std::move(name), .bytes = write_instance_json(instance)};
}

// Two seeds of one instance.
inline void solve_twice(Visit& visit) {
  visit.open(small());
  for (const std::uint32_t seed : {1, 2}) {
    RunSetup setup = visit.workspace.setup();
    setup.spec.seed = seed;
    visit.workspace.solve(setup, Showing::live);
    visit.browser.work_until_idle();
  }
  visit.comparison.pair.take_up_screen();
}

}  // namespace hazroute::web
