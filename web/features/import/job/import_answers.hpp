// A spreadsheet, and what the visitor has said about it.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "features/import/job/rules_choice.hpp"
#include "io/sheet/round.hpp"

namespace hazroute::web {

// One file, or several that belong together under the name of the first.
struct SheetFile {
  std::string name{};
  std::vector<sheet::Table> tables{};
};

// In real units, so that it outlasts a change of the sheet's.
struct RealVehicle {
  double width_mm = 0;
  double length_mm = 0;
  double capacity_kg = 0;
  std::optional<std::int32_t> count{};
  std::string name{};  // Needed once there are several.
  bool operator==(const RealVehicle&) const = default;
};

struct ImportAnswers {
  sheet::TableChoices tables{};
  sheet::RoundChoices round{};
  std::map<std::string, Point> positions{};  // By customer; "" is the depot.
  std::optional<Service> service{};
  bool rotation = true;
  bool unloading_order = true;
  std::vector<RealVehicle> vehicles{RealVehicle{}};
  TypeIndex shown_type = 0;       // The one in the form.
  bool own_fleet = true;          // Whether a table of vehicles in the file takes the place of those.
  std::optional<double> shift{};  // Minutes, for the types that have none.
  std::optional<double> speed{};  // In kilometres an hour, or in miles if the legs are.
  bool within_points = false;     // Of ADR 1.1.3.6.
  RulesChoice rules{};
  std::shared_ptr<const SheetFile> distances{};
  std::optional<std::string> distance_unit{};
  // A script cannot be asked. It gets deliveries without turning or order, under the rules on screen if they
  // know every class and else the US highway rules, and a position that is missing is a fault.
  bool by_script = false;
};

}  // namespace hazroute::web
