// libFuzzer's way into the target that HAZROUTE_FUZZ names. It first writes the target's seeds into the
// working folder. Without that variable it lists the targets.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <fstream>

#include "support/fuzz_targets.hpp"

namespace {

using hazroute::test::FuzzTarget;

const FuzzTarget& chosen_target() {
  static const FuzzTarget chosen = [] {
    const char* name = std::getenv("HAZROUTE_FUZZ");
    for (const FuzzTarget& target : hazroute::test::fuzz_targets()) {
      if (name == nullptr) std::puts(target.name.c_str());
      if (name != nullptr && target.name == name) return target;
    }
    std::exit(name == nullptr ? 0 : 2);
  }();
  return chosen;
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer names these.
extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  int number = 0;
  for (const std::string& seed : chosen_target().seeds) {
    std::ofstream("seed-" + std::to_string(++number), std::ios::binary) << seed;
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  const std::string input(bytes, bytes + size);
  chosen_target().feed(input);
  return 0;
}
// NOLINTEND(readability-identifier-naming)
