// Solves the instance that is its argument, and prints the cost or the error.
#include <cstdio>

#include <hazroute/hazroute.hpp>

int main(int count, char** arguments) {
  namespace hr = hazroute::v1;
  try {
    const hr::Plan plan = hr::solve(hr::read_instance(count > 1 ? arguments[1] : ""), {.work = 1000});
    std::printf("%g with %zu violations\n", plan.cost(), hr::check(plan).size());
  } catch (const hr::Error& error) {
    std::printf("refused: %s\n", error.what());
  }
}
