// What the tests of assignments share: one browser, with real workers.
#pragma once

#include <gmock/gmock.h>

#include "features/assignments/state/class_table.hpp"
#include "features/assignments/state/homework.hpp"
#include "features/lessons/state/lesson_file.hpp"
#include "support/fake_browser.hpp"

namespace hazroute::web::assignments {

inline SharedLesson assignment_with(const std::vector<std::string>& questions) {
  std::string steps;
  for (const std::string& one : questions)
    steps.append(steps.empty() ? "" : ",").append("{\"question\": ").append(one).append("}");
  return std::make_shared<lessons::Lesson>(lessons::read_lesson(
      R"({"format": "hazroute-lesson", "version": 1, "title": "Week 1", "steps": [)" + steps + "]}"));
}

inline std::string url_of(const Attempt& attempt) {
  return link_url("https://example.org/", link_to(attempt));
}

struct Desk {
  Desk() {
    browser.on_message = [this](WorkerId worker, std::span<const std::uint8_t> message) {
      pool.deliver(worker, message);
    };
  }

  // As the page does after every message.
  void settle() {
    do {
      homework.update();
      if (!solver.update()) continue;
      homework.mark();
      table.mark();
    } while (browser.work_once());
  }

  std::vector<std::string> table_lines() {
    settle();
    std::vector<std::string> lines;
    for (const ClassRow& row : table.rows()) {
      std::string line = row.attempt.name + ":";
      for (const QuestionMark& mark : row.marks) line += " " + points_words(mark);
      lines.push_back(row.remark.empty() ? line : line + " " + row.remark);
    }
    return lines;
  }

  test::FakeBrowser browser;
  WorkerPool pool{browser};
  SolverPlans solver{pool};
  Homework homework{pool, solver};
  ClassTable table{browser, solver};
};

}  // namespace hazroute::web::assignments
