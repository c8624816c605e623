// bench_optimum INSTANCE prints the optimal distance of a small instance. bench_optimum --day SEED CUSTOMERS
// prints a drawn day with its optimal cost in `meta`, or nothing if it has no plan.
#include "support/optimum.hpp"

#include <cstdio>
#include <exception>

#include "io/instance_json.hpp"
#include "io/read_instance.hpp"
#include "support/days.hpp"
#include "support/paths.hpp"
#include "text/numbers.hpp"

int main(int argc, char** argv) try {
  using namespace hazroute;
  if (argc == 4 && std::string_view(argv[1]) == "--day") {
    const auto seed = static_cast<std::uint32_t>(std::stoul(argv[2]));
    Instance day = test::drawn_day(seed, std::stoi(argv[3]));
    if (const std::optional<double> cost = test::optimal_day_cost(day)) {
      day.meta = R"({"optimum":)" + number_text(*cost) + "}";
      std::fputs(write_instance_json(day).c_str(), stdout);
    }
    return 0;
  }
  if (argc != 2) {
    std::fputs("Usage: bench_optimum INSTANCE | --day SEED CUSTOMERS\n", stderr);
    return 2;
  }
  std::printf("%.6f\n", test::optimal_distance(read_instance(test::read_file(argv[1]), argv[1])));
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
