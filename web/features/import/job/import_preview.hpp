// What a spreadsheet and the visitor's answers come to: the open questions, or an instance. Plain data from
// one pure function, so that a worker can make it.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "features/import/job/import_answers.hpp"

namespace hazroute::web {

struct ColumnPreview {
  std::string header{};
  sheet::Role role = sheet::Role::note;
  std::vector<std::string> cells{};  // The first few.
};

// How the sheet was read, for the controls that change it.
struct SheetReading {
  std::size_t orders = 0;  // The table.
  std::vector<sheet::Join> joins{};
  std::vector<ColumnPreview> columns{};
  std::string facts{};  // "12 customers · 40 items · 8,200 kg"; empty while the sheet has queries.
  std::string unit{};   // Of the floor; empty while it is asked for.
  std::string weight_unit{};
  bool weight_per_row = false;
  std::optional<std::string> depot{};  // Its row's name; empty for a row that just says "depot".
  std::vector<std::string> depot_candidates{};
  bool has_positions = false;
  bool has_categories = false;
  bool has_times = false;
  std::string fleet_sheet{};         // The name of a table of vehicles in the round's own file.
  std::vector<std::string> fleet{};  // A line for each of its types, while it is used.
  std::string distance_unit{};
  std::string distance_sheet{};  // The name of one in the round's own file.
};

struct ImportPreview {
  SheetReading reading{};
  std::vector<sheet::Note> queries{};  // All that the sheet lacks, each naming its control.
  std::vector<sheet::Note> notes{};
  std::vector<std::string> unplaced{};  // As in ImportAnswers::positions, the depot first.
  // Only the places that have a position; the depot stands in their middle until it has one.
  std::shared_ptr<const Instance> map{};
  RulesPreview rules{};  // Without its instance.
  std::string rules_name{};
  // What stands in the way, as whole sentences; else there is an instance.
  std::string question{};
  bool faulty = false;  // The question is about a fault, not just about an answer that is still to come.
  std::optional<Instance> instance{};
  std::string split_reason{};  // A site needs several visits: why.
};

ImportPreview preview_of(const SheetFile& file, const ImportAnswers& answers);

// The control that gives an answer, as a sentence.
std::string control_hint(const sheet::Answer& answer);

}  // namespace hazroute::web
