// The teacher's table of a class's attempts.
#pragma once

#include <functional>
#include <string>
#include <utility>

#include "features/play/state/class_results.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

inline constexpr std::string_view class_title = "Class results";
inline constexpr const char* class_hint = "Paste a class's attempts, and get them checked and ranked.";

class ClassDialog {
 public:
  using TakeText = std::function<void(const std::string&)>;
  using OpenAttempt = std::function<void(const Challenge&, const Attempt&)>;

  // Both are called after the frame: with pasted text, and for a row that was clicked.
  ClassDialog(Browser& browser, Shell& shell, ClassResults& results, TakeText take_text,
              OpenAttempt open_attempt)
      : browser_(browser),
        shell_(shell),
        results_(results),
        take_text_(std::move(take_text)),
        open_attempt_(std::move(open_attempt)) {}

  void open();
  [[nodiscard]] bool is_open() const { return shell_.dialog() == class_title; }

 private:
  void draw_body(const Ui& ui);
  void draw_challenge(const Ui& ui);
  void draw_footer(const Ui& ui);

  Browser& browser_;
  Shell& shell_;
  ClassResults& results_;
  TakeText take_text_;
  OpenAttempt open_attempt_;
  std::string pasted_;
};

}  // namespace hazroute::web
