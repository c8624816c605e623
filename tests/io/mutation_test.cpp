// A short, seeded share of the fuzzing in tests/fuzz: every parser accepts a mutant or refuses it cleanly.
#include <array>

#include <gtest/gtest.h>

#include "model/random.hpp"
#include "support/fuzz_targets.hpp"

namespace hazroute::test {
namespace {

void mutate(std::string& bytes, Random& random) {
  constexpr std::array<std::string_view, 12> words{
      "-1", "0", "99999999999", "1e308", "\"", ",", "\n", "[", "null", ".", "\xC3", "\xFF\xFF\xFF\x7F"};
  const auto at = static_cast<std::size_t>(random.below(count_of(bytes) + 1));
  const auto size = static_cast<std::size_t>(random.between(1, 12));
  switch (random.below(5)) {
    case 0:
      bytes.erase(at, size);
      break;
    case 1:
      bytes.replace(at, 1, 1, static_cast<char>(random.below(256)));
      break;
    case 2:
      bytes.replace(at, 1, 1, static_cast<char>('0' + random.below(10)));
      break;
    case 3:
      bytes.insert(at, words[random.below(count_of(words))]);
      break;
    default:
      bytes.insert(at, bytes.substr(static_cast<std::size_t>(random.below(count_of(bytes) + 1)), size * 3));
  }
}

TEST(Mutants, AreAcceptedOrRefusedWithAnInputError) {
  for (const FuzzTarget& target : fuzz_targets()) {
    Random random(1);
    std::int32_t refused = 0;
    for (const std::string& seed : target.seeds) {
      EXPECT_TRUE(target.feed(seed)) << target.name << ": " << seed;
      for (std::int32_t round = 0; round < 600; ++round) {
        std::string mutant = seed;
        for (std::int32_t changes = random.between(1, 3); changes > 0; --changes) mutate(mutant, random);
        try {
          refused += target.feed(mutant) ? 0 : 1;
        } catch (const std::exception& error) {
          FAIL() << target.name << ": " << error.what() << "\n" << testing::PrintToString(mutant);
        }
      }
    }
    EXPECT_GT(refused, 0) << target.name;
  }
}

}  // namespace
}  // namespace hazroute::test
