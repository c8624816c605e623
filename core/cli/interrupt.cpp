#include "cli/interrupt.hpp"

#include <atomic>
#include <csignal>
#include <cstdint>
#include <ctime>

namespace hazroute::cli {
namespace {

// A signal handler has no other way to speak.
std::atomic<std::int64_t> first_signal_time{0};  // NOLINT(cppcoreguidelines-avoid-non-const-global-variables)

// `timeout` and some terminals send one request twice, so a quick second signal is no impatience.
void on_signal(int signal) {
  const std::int64_t now = std::time(nullptr);
  std::int64_t first = 0;
  if (first_signal_time.compare_exchange_strong(first, now) || now - first < 3) return;
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

void catch_interrupts() {
  std::signal(SIGINT, on_signal);
  std::signal(SIGTERM, on_signal);
}

bool interrupted() { return first_signal_time != 0; }

}  // namespace hazroute::cli
