// Prints the optimal distance of a small instance: bench_optimum INSTANCE.
#include "support/optimum.hpp"

#include <cstdio>
#include <exception>

#include "io/read_instance.hpp"
#include "support/paths.hpp"

int main(int argc, char** argv) try {
  using namespace hazroute;
  if (argc != 2) {
    std::fputs("Usage: bench_optimum INSTANCE\n", stderr);
    return 2;
  }
  std::printf("%.6f\n", test::optimal_distance(read_instance(test::read_file(argv[1]), argv[1])));
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
