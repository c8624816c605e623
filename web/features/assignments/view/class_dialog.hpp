// The teacher's table of a class's attempts.
#pragma once

#include <functional>
#include <string>
#include <utility>

#include "features/assignments/state/class_table.hpp"
#include "views/shell.hpp"

namespace hazroute::web::assignments {

inline constexpr std::string_view class_title = "Class results";

class ClassDialog {
 public:
  using TakeText = std::function<void(const std::string&)>;
  using OpenAttempt = std::function<void(const Attempt&)>;

  // Both are called after the frame: with pasted text, and for a row that was clicked.
  ClassDialog(Browser& browser, Shell& shell, ClassTable& table, TakeText take_text, OpenAttempt open_attempt)
      : browser_(browser),
        shell_(shell),
        table_(table),
        take_text_(std::move(take_text)),
        open_attempt_(std::move(open_attempt)) {}

  void open();
  [[nodiscard]] bool is_open() const { return shell_.dialog() == class_title; }

 private:
  void draw_body(const Ui& ui);
  void draw_assignment(const Ui& ui);
  void draw_footer(const Ui& ui);

  Browser& browser_;
  Shell& shell_;
  ClassTable& table_;
  TakeText take_text_;
  OpenAttempt open_attempt_;
  std::string pasted_;
};

}  // namespace hazroute::web::assignments
