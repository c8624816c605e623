// The line that shows a run's progress, when standard error is a terminal.
#pragma once

#include <functional>
#include <string>

#include "run/solve.hpp"

namespace hazroute::cli {

// "cost 278.73, 3 vehicles".
std::string score_words(const Score& score);

class ProgressLine {
 public:
  explicit ProgressLine(bool wanted);
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  // Wipes the line.
  ~ProgressLine();

  void show(const RunProgress& progress);
  // `words` is called only when the line is due.
  void show(double seconds, const std::function<std::string()>& words);

 private:
  bool on_;
  double next_seconds_ = 0;
};

}  // namespace hazroute::cli
