// A spreadsheet on its way to an instance: the visitor's answers, and the preview that follows from them.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "features/import/state/rules_choice.hpp"
#include "io/question.hpp"
#include "io/sheet/round.hpp"

namespace hazroute::web {

struct SheetFile {
  std::string name{};
  std::vector<sheet::Table> tables{};
};

// In real units, so that it outlasts a change of the sheet's.
struct RealVehicle {
  double width_mm = 0;
  double length_mm = 0;
  Load capacity_kg{};
  std::optional<std::int32_t> count{};
  bool operator==(const RealVehicle&) const = default;
};

struct ImportAnswers {
  std::size_t sheet = 0;
  sheet::RoundChoices round{};
  std::map<std::string, Point> positions{};  // By customer; "" is the depot.
  std::optional<Service> service{};
  bool rotation = true;
  bool unloading_order = true;
  RealVehicle vehicle{};
  RulesChoice rules{};
  std::shared_ptr<const SheetFile> distances{};
};

struct ImportPreview {
  sheet::Columns columns{};
  std::optional<sheet::Round> round{};  // With the vehicle and the visitor's positions, if it can be read.
  std::string unit{};                   // Of the floor; empty while it is asked for.
  std::vector<std::string> unplaced{};  // As in ImportAnswers::positions, the depot first.
  RulesPreview rules{};
  // What stands in the way first, as whole sentences; else there is an instance.
  std::string question{};
  std::optional<Topic> topic{};
  bool faulty = false;  // The question is about a fault, not just about an answer that is still to come.
  std::optional<Instance> instance{};
  std::string split_reason{};  // A site needs several visits: why.
};

class RoundImport {
 public:
  // Starts with the vehicle on screen, if that has a real size. Throws InputError for what is no round at
  // all.
  RoundImport(SheetFile file, const Instance& on_screen);

  [[nodiscard]] const SheetFile& file() const { return file_; }
  [[nodiscard]] const sheet::Table& table() const { return file_.tables[answers_.sheet]; }
  [[nodiscard]] const ImportAnswers& answers() const { return answers_; }
  [[nodiscard]] const ImportPreview& preview() const { return preview_; }
  // Only the places that have a position; the depot stands in their middle until it has one.
  [[nodiscard]] const std::shared_ptr<const Instance>& map() const { return map_; }

  void answer(ImportAnswers answers);
  void choose_sheet(std::size_t sheet);
  void set_role(std::int32_t column, sheet::Role role);
  // For a script, which cannot be asked: deliveries without turning or order, under the rules on screen if
  // they know every class, and else the US highway rules.
  void answer_as_a_script();

 private:
  void refresh();
  void read();
  void read_sheet();
  void place(sheet::Round& round);
  void finish();
  void draw_up_map();

  // Most answers leave it as it is.
  struct SheetReading {
    std::size_t sheet = 0;
    sheet::RoundChoices choices{};
    sheet::Columns columns{};
    sheet::Round round{};
    bool unit_known = false;
  };

  SheetFile file_;
  std::optional<SheetReading> reading_;
  ImportAnswers answers_;
  ImportPreview preview_;
  std::shared_ptr<const Instance> map_;
};

// "12 customers · 40 items · 8,200 kg"
std::string round_facts(const Instance& instance);

}  // namespace hazroute::web
