// The published figures for Iori's instances and CVRPLIB's X, from assets/published.json. An instance is
// known by its content, so a renamed file is still found and a changed one is never given figures that are
// not its own.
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

// One of Iori's, under the rules of the paper's tables.
std::optional<Benchmark> find_benchmark(const Instance& instance);

struct BestKnown {
  std::string name{};  // With the variant: "2l_cvrp3304, 2|UO|L".
  double cost = 0;
  std::int32_t decimals = 0;  // As it was published.
  std::string source{};       // With its date.
};

// Under any rules that we have a figure for.
std::optional<BestKnown> find_best_known(const Instance& instance);
// "X-n101-k25: the best known cost is 27,591 (…)."
std::string best_known_words(const BestKnown& known);
// "0.42% over the best known", of a valid plan.
std::string gap_words(double cost, const BestKnown& known);

struct PaperFigure {
  double cost = 0;
  double seconds = 0;
};

// The paper's Tables 1 to 3 have groups 1 to 16.
std::optional<PaperFigure> paper_figure(std::int32_t table, std::int32_t group);

// Whose figures they are, in two sentences.
std::string published_credit();

}  // namespace hazroute::web
