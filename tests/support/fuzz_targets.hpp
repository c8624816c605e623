// Every parser that we wrote, behind one door for libFuzzer (tests/fuzz) and for the seeded mutation test.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hazroute::test {

struct FuzzTarget {
  std::string name{};
  // Returns whether the bytes were accepted. Any exception that leaves it is a fault.
  bool (*feed)(std::string_view bytes) = nullptr;
  std::vector<std::string> seeds{};  // Valid inputs of our own.
};

std::vector<FuzzTarget> fuzz_targets();

}  // namespace hazroute::test
