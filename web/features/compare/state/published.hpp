// The published figures for Iori's instances, from assets/published.json. An instance is known by its
// content, so a renamed file is still found and a changed one is never given figures that are not its own.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "model/instance.hpp"

namespace hazroute::web {

struct Benchmark {
  std::int32_t group = 0;
  std::int32_t item_class = 0;
  double best_known = 0;  // Without rotation or unloading order, within the fleet limit.

  // "2l_cvrp0905".
  [[nodiscard]] std::string name() const;
};

std::optional<Benchmark> find_benchmark(const Instance& instance);

struct PaperFigure {
  double cost = 0;
  double seconds = 0;
};

// The paper's Tables 1 to 3 have groups 1 to 16.
std::optional<PaperFigure> paper_figure(std::int32_t table, std::int32_t group);

// Whose figures they are, in two sentences.
std::string published_credit();

}  // namespace hazroute::web
