// A course with real workers, wired as the page wires it.
#pragma once

#include "features/lessons/state/course.hpp"
#include "features/lessons/state/lesson_file.hpp"
#include "state/workspace.hpp"
#include "support/fake_browser.hpp"

namespace hazroute::test {

struct Classroom {
  Classroom() {
    browser.on_message = [this](web::WorkerId worker, std::span<const std::uint8_t> message) {
      workspace.pool().deliver(worker, message);
      update();
    };
  }

  void update() {
    workspace.update();
    inspection.update();
    course.update();
  }

  // Lets the workers finish.
  web::lessons::Exercise& settle() {
    update();
    while (browser.work_once()) update();
    return *course.exercise();
  }

  web::lessons::Exercise& open(const web::lessons::SharedLesson& lesson, std::int32_t step = 0) {
    course.open(lesson, step);
    return settle();
  }

  web::lessons::Exercise& go_to(std::int32_t step) {
    course.go_to(step);
    return settle();
  }

  FakeBrowser browser;
  web::Workspace workspace{browser};
  web::inside::Inspection inspection{workspace.pool(), workspace.player()};
  web::lessons::Course course{workspace, inspection};
};

}  // namespace hazroute::test
