// One step of how a member was made, as plain data: a line of pseudocode, a sentence, a figure and a map.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "packing/loading_story.hpp"

namespace hazroute::web::inside {

// `first` and `second` are the two parents' colours; `route` is the colour of Gene::route.
enum class Ink : std::uint8_t { plain, first, second, route, spent, blank };

// A customer within a tour.
struct Gene {
  CustomerIndex customer = 0;
  Ink ink = Ink::plain;
  std::int32_t route = 0;
  bool lit = false;
  bool broken_after = false;
  std::optional<std::int32_t> from_row{};  // It flies in from its place in that row.
};

struct GeneRow {
  std::string title{};
  std::vector<Gene> genes{};
  std::string note{};
  bool is_route = false;  // The title stands beside it, not above.
  bool refused = false;
};

struct GeneFigure {
  std::vector<GeneRow> rows{};
  bool glides = false;  // Each customer is in it once, and moves from where the previous slide had it.
  std::string footnote{};
};

struct Bar {
  std::string label{};
  double value = 0;
  std::string words{};  // Its value, for the reader.
  Ink ink = Ink::spent;
  std::string tag{};
};

struct BarFigure {
  std::string title{};
  std::string axis{};
  std::vector<Bar> bars{};
  std::optional<double> threshold{};
  std::string threshold_words{};
  std::optional<std::int32_t> worse_half{};  // Its first bar.
};

struct Arc {
  std::int32_t from = 0;
  std::int32_t to = 0;
  std::string cost{};
  std::string total{};  // The label of `from` plus the cost.
};

// Node k lies after the first k customers of the tour.
struct SplitFigure {
  Tour tour{};
  std::vector<std::string> labels{};  // Of the nodes that are settled.
  std::vector<Arc> candidates{};      // Into the last of them.
  std::vector<Arc> path{};            // The shortest to it; arc r is route r of the map.
  std::vector<Arc> graph{};           // Every arc, without words; empty where they would be a blur.
};

struct ClassFigure {
  std::vector<ClassIndex> classes{};
  std::vector<std::int32_t> degrees{};
  std::vector<ClassIndex> order{};  // So far.
  std::vector<ClassIndex> skipped{};
};

using Figure = std::variant<GeneFigure, BarFigure, SplitFigure, ClassFigure>;

struct MapPicture {
  std::string caption{};
  std::vector<Tour> routes{};
  std::optional<std::int32_t> strong{};
  Tour marked{};
  std::vector<Tour> compared{};  // If there are any, the legs that they lack are marked.
};

// The shelf packer at work on one load.
struct FloorPicture {
  std::string caption{};
  std::int32_t vehicle = 0;
  LoadingStory story{};
  std::int32_t step = 0;
};

struct Slide {
  std::int32_t line = 0;
  std::string sentence{};
  Figure figure{};
  MapPicture map{};
  std::optional<FloorPicture> floor{};
};

}  // namespace hazroute::web::inside
