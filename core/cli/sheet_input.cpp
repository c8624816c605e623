#include "cli/sheet_input.hpp"

#include <algorithm>
#include <array>

#include "cli/files.hpp"
#include "cli/sizes.hpp"
#include "io/in_file.hpp"
#include "io/sheet/distance_table.hpp"
#include "io/sheet/measures.hpp"
#include "io/sheet/round.hpp"
#include "io/strings.hpp"
#include "model/decimal.hpp"
#include "model/quote.hpp"

namespace hazroute::cli {
namespace {

using sheet::Role;
using sheet::Table;

std::optional<DecimalMark> decimal_flag(const Arguments& arguments) {
  const std::optional<std::int32_t> mark = arguments.choice("--decimal", {"point", "comma"});
  return mark ? std::optional(static_cast<DecimalMark>(*mark)) : std::nullopt;
}

const Table& chosen_sheet(const Arguments& arguments, const std::vector<Table>& tables) {
  const std::optional<std::string> wanted = arguments.text("--sheet");
  std::vector<std::string> names;
  if (wanted) {
    for (const Table& table : tables) {
      if (lower_case(table.name) == lower_case(*wanted)) return table;
      names.push_back(table.name);
    }
    throw InputError("--sheet", "there is none called " + in_quotes(*wanted),
                     "Use one of " + some_in_quotes(names, 20) + ".");
  }
  const std::vector<std::size_t> rounds = sheet::sheets_with_rounds(tables);
  if (rounds.size() == 1) return tables[rounds[0]];
  for (const std::size_t index : rounds) names.push_back(tables[index].name);
  throw Question(Topic::sheet, "", "the sheets " + some_in_quotes(names) + " each hold a round",
                 "Choose one.");
}

Role role_named(const std::string& word) {
  std::vector<std::string> names;
  for (std::int32_t role = 0; role < sheet::role_count; ++role) {
    names.emplace_back(sheet::role_name(static_cast<Role>(role)));
    if (names.back() == sheet::plain_words(word)) return static_cast<Role>(role);
  }
  throw InputError("--column", in_quotes(word) + " is no role of a column",
                   "Use one of " + joined(names, ", ") + ".");
}

// By its header, or else by its letter.
std::int32_t column_named(const std::string& word, const std::vector<sheet::Column>& columns) {
  for (std::int32_t column = 0; column < count_of(columns); ++column) {
    if (lower_case(columns[column].header) == lower_case(trimmed(word))) return column;
  }
  for (std::int32_t column = 0; column < count_of(columns); ++column) {
    if (sheet::column_letters(column) == upper_case(word)) return column;
  }
  throw InputError("--column", "there is no column " + in_quotes(word), "Give its header, or its letter.");
}

sheet::RoundChoices choices_for(const Arguments& arguments, const Table& table) {
  sheet::RoundChoices choices{.decimal_mark = decimal_flag(arguments), .unit = unit_flag(arguments)};
  for (const auto& pair : arguments.pairs("--column")) {
    std::optional<std::int32_t>& column = choices.columns[role_named(pair.first)];
    if (!pair.second.empty()) column = column_named(pair.second, sheet::find_columns(table).list);
  }
  if (const auto per = arguments.choice("--weight-per", {"item", "row"})) choices.weight_per_row = *per == 1;
  if (arguments.choice("--weight-unit", {"kg", "t", "lb", "g"}))
    choices.weight_unit = *arguments.text("--weight-unit");
  if (const std::optional<Floor> floor = floor_flag(arguments))
    choices.unit_for_load_units = unit_of_real_floor(floor->width);
  return choices;
}

void place_depot(const Arguments& arguments, sheet::Round& round) {
  const std::optional<std::string> word = arguments.text("--depot");
  if (!word) return;
  const std::size_t comma = word->find(',');
  const std::optional<double> first = parse_number(trimmed(word->substr(0, comma)));
  const std::optional<double> second = parse_number(trimmed(word->substr(comma + 1)));
  if (comma == std::string::npos || !first || !second) {
    throw InputError("--depot", in_quotes(*word) + " is no position",
                     "Write X,Y or LAT,LON, like 50.63,5.57.");
  }
  const bool geographic = round.instance.geometry == Geometry::geographic;
  round.instance.depot.position = geographic ? Point{*second, *first} : Point{*first, *second};
  std::erase(round.unplaced, depot_index(round.instance));
}

void check_positions(const Arguments& arguments, sheet::Round& round) {
  Instance& instance = round.instance;
  if (round.unplaced.empty()) return;
  if (arguments.has("--distances")) {
    if (instance.geometry != Geometry::none)
      round.notes.emplace_back("Some positions are missing, so none is used.");
    instance.geometry = Geometry::none;
    instance.depot.position = {};
    for (Customer& customer : instance.customers) customer.position = {};
    return;
  }
  if (instance.geometry == Geometry::none) {
    throw Question(Topic::column, "", "there are no columns x and y, or lat and lon",
                   "Add them, give road distances, or say which columns they are.");
  }
  std::vector<std::string> names;
  for (const CustomerIndex index : round.unplaced) {
    if (index != depot_index(instance)) names.push_back(instance.customers[index].id);
  }
  if (!names.empty())
    throw InputError("", "there is no position for " + some_in_quotes(names), "Add it in one of the rows.");
  throw Question(Topic::depot, "", "the depot has no position",
                 "Add a row whose customer is \"depot\", or give it.");
}

// The flags are in the sheet's units. A floor of 240 m is surely one of 240 cm beside sizes in metres.
void check_vehicle(const Arguments& arguments, const sheet::Round& round) {
  const auto& customers = round.instance.customers;
  const bool has_items =
      std::any_of(customers.begin(), customers.end(), [](const Customer& one) { return !one.items.empty(); });
  const std::optional<Floor> floor = floor_flag(arguments);
  const std::optional<Load> capacity = load_flag(arguments, "--capacity");
  if (!capacity || (has_items && !floor)) {
    throw InputError("", "a spreadsheet holds no vehicle",
                     has_items ? "Give --floor WIDTHxLENGTH and --capacity N." : "Give --capacity N.");
  }
  const std::string& unit = round.instance.unit;
  const std::string likely = floor ? unit_of_real_floor(floor->width) : "";
  if (!arguments.has("--unit") && !unit.empty() && !likely.empty() && likely != unit) {
    throw Question(
        Topic::unit, "",
        "the sizes are in " + unit + ", but a floor " + to_text(floor->width) + " wide looks like " + likely,
        "Name the floor's unit.");
  }
  const double kilograms = to_units(*capacity) * sheet::kilograms_in(round.weight_unit);
  if (!arguments.has("--weight-unit") && round.weight_unit == "t" && kilograms > 200'000) {
    throw Question(Topic::weight_unit, "",
                   "the weights are in t, but a capacity of " + to_text(*capacity) + " looks like kg",
                   "Name the capacity's unit.");
  }
}

sheet::Round read_checked_round(const Arguments& arguments, const std::string& bytes) {
  const std::vector<Table> tables = sheet::read_tables(bytes);
  const Table& table = chosen_sheet(arguments, tables);
  const sheet::RoundChoices choices = choices_for(arguments, table);
  sheet::Round round = sheet::read_round(table, choices);
  place_depot(arguments, round);
  check_positions(arguments, round);
  check_vehicle(arguments, round);
  if (choices.unit.empty() && round.unit_assumed) tell_assumed_unit(round.instance.unit);
  return round;
}

}  // namespace

FlagGroup sheet_flags() {
  return {"Reading a spreadsheet",
          {{"--sheet", "NAME", "The sheet of a workbook"},
           {"--column", "ROLE=HEADER",
            "Correct a column, as in class=ADR, or class= for none; may be repeated", true},
           {"--weight-per", "item|row", "What a weight is for (default item)"},
           {"--weight-unit", "kg|t|lb|g", "The unit of the capacity, and of weights that name none"},
           {"--decimal", "point|comma", "The decimal mark, where 1.200 could mean two things"},
           {"--depot", "X,Y", "The depot's position; LAT,LON with latitudes and longitudes"}}};
}

void refuse_sheet_flags(const Arguments& arguments) {
  for (const Flag& flag : sheet_flags().flags) {
    if (!arguments.has(flag.name) || (flag.name == "--decimal" && arguments.has("--distances"))) continue;
    throw InputError(flag.name, "the instance is no spreadsheet", "Leave the flag out.");
  }
}

void read_sheet_input(const Arguments& arguments, Input& input) {
  sheet::Round round = in_file(input.source.name, [&] {
    return with_flag_hints([&] { return read_checked_round(arguments, input.source.bytes); });
  });
  for (const std::string& note : round.notes) tell(note);
  input.instance = std::move(round.instance);
  input.instance.name = file_stem(input.source.name);
}

std::vector<double> read_distances(const Arguments& arguments, const std::string& path,
                                   const Instance& instance) {
  const std::string bytes = read_input(path);
  return in_file(path, [&] {
    const std::vector<Table> tables = sheet::read_tables(bytes);
    return with_flag_hints([&] {
      return sheet::read_distance_table(sheet::sheet_with_distances(tables), instance,
                                        decimal_flag(arguments)).values;
    });
  });
}

void tell_assumed_unit(const std::string& unit) {
  tell("Sizes are taken to be in " + unit + ", as the floor's width suggests. --unit names another unit.");
}

InputError with_flag_hint(const Question& question) {
  constexpr std::array<const char*, 7> flags{"--sheet NAME",
                                             "--column ROLE=HEADER",
                                             "--decimal point|comma",
                                             "--unit mm|cm|m|in",
                                             "--weight-unit kg|t",
                                             "--depot X,Y",
                                             "--class LABEL=CLASS, or --class LABEL=none"};
  return {question.place(), question.cause(),
          question.remedy() + " Use " + flags[static_cast<std::size_t>(question.topic())] + "."};
}

}  // namespace hazroute::cli
