#include "cli/progress.hpp"

#include <cstdio>

#include <unistd.h>

#include "io/numbers.hpp"

namespace hazroute::cli {
namespace {

void overwrite(const std::string& line) {
  std::fprintf(stderr, "\r%s\x1B[K", line.c_str());
  std::fflush(stderr);
}

}  // namespace

std::string score_words(const Score& score) {
  std::string text = "cost " + fixed_text(score.cost, 2) + ", " + std::to_string(score.vehicles) +
                     (score.vehicles == 1 ? " vehicle" : " vehicles");
  if (score.fitness.excess_vehicles > 0) {
    text += " (" + std::to_string(score.fitness.excess_vehicles) + " too many)";
  }
  return text;
}

ProgressLine::ProgressLine(bool wanted) : on_(wanted && ::isatty(STDERR_FILENO) != 0) {}

ProgressLine::~ProgressLine() {
  if (on_) overwrite("");
}

void ProgressLine::show(const RunProgress& progress) {
  show(progress.seconds, [&progress] {
    return "generation " + std::to_string(progress.generation) + ": " +
           (progress.best ? score_words(*progress.best) : "no plan yet");
  });
}

void ProgressLine::show(double seconds, const std::function<std::string()>& words) {
  if (!on_ || seconds < next_seconds_) return;
  next_seconds_ = seconds + 0.1;
  overwrite(fixed_text(seconds, 1) + " s, " + words());
}

}  // namespace hazroute::cli
