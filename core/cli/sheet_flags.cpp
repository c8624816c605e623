#include "cli/sheet_flags.hpp"

#include <algorithm>

#include "cli/sizes.hpp"
#include "hazards/written_class.hpp"
#include "io/sheet/measures.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute::cli {
namespace {

sheet::Role role_named(const std::string& word) {
  std::vector<std::string> names;
  for (std::int32_t number = 0; number < sheet::role_count; ++number) {
    const auto role = static_cast<sheet::Role>(number);
    if (sheet::plain_words(role_name(role)) == sheet::plain_words(word)) return role;
    names.push_back(replace_all(lower_case(role_name(role)), " ", "-"));
  }
  throw InputError("--column", in_quotes(word) + " is no role of a column",
                   "Use one of " + joined(names, ", ") + ".");
}

sheet::ColumnChoices column_choices(const Arguments& arguments, const sheet::RoundTable& table) {
  sheet::ColumnChoices choices;
  if (!arguments.has("--column")) return choices;
  const sheet::Columns columns = table.columns({});
  for (const auto& pair : arguments.pairs("--column")) {
    const sheet::Role role = role_named(pair.first);
    const std::int32_t column = pair.second.empty() ? -1 : sheet::column_named(columns, pair.second);
    if (pair.second.empty()) {
      choices.absent.insert(role);
    } else if (column >= 0) {
      choices.give(column, role);
    } else {
      throw InputError("--column", "there is no column " + in_quotes(pair.second),
                       "Give its header, or its letter.");
    }
  }
  return choices;
}

}  // namespace

FlagGroup sheet_flags() {
  return {"Reading a spreadsheet",
          {{"--sheet", "NAME", "The sheet of a workbook that holds the orders"},
           {"--places", "FILE", "A further table of places, depots or products; may be repeated", true},
           {"--join", "HEADER=HEADER",
            "The column of the orders that refers to one of another table; may be repeated", true},
           {"--column", "ROLE=HEADER",
            "Correct a column, as in class=ADR, or class= for none; may be repeated", true},
           {"--weight-per", "item|row", "What a weight is for (default item)"},
           {"--weight-unit", "kg|t|lb|g", "The unit of the capacity, and of weights that name none"},
           {"--decimal", "point|comma", "The decimal mark, where 1.200 could mean two things"},
           {"--depot", "NAME|X,Y|LAT,LON", "The depot's row, by name or id, or its position"}}};
}

void refuse_sheet_flags(const Arguments& arguments) {
  for (const Flag& flag : sheet_flags().flags) {
    if (!arguments.has(flag.name) ||
        (flag.name == "--decimal" && (arguments.has("--distances") || arguments.has("--fleet"))))
      continue;
    throw InputError(flag.name, "the instance is no spreadsheet", "Leave the flag out.");
  }
}

std::optional<DecimalMark> decimal_flag(const Arguments& arguments) {
  const std::optional<std::int32_t> mark = arguments.choice("--decimal", {"point", "comma"});
  return mark ? std::optional(static_cast<DecimalMark>(*mark)) : std::nullopt;
}

sheet::TableChoices table_choices(const Arguments& arguments, const std::vector<sheet::Table>& tables) {
  sheet::TableChoices choices;
  for (const auto& pair : arguments.pairs("--join")) choices.keys.push_back({pair.first, pair.second});
  const std::optional<std::string> wanted = arguments.text("--sheet");
  if (!wanted) return choices;
  std::vector<std::string> names;
  for (const sheet::Table& table : tables) {
    if (name_key(table.name) == name_key(*wanted)) return {names.size(), choices.keys};
    names.push_back(table.name);
  }
  throw InputError("--sheet", "there is none called " + in_quotes(*wanted),
                   "Use one of " + some_in_quotes(names, 20) + ".");
}

sheet::RoundChoices round_choices(const Arguments& arguments, const sheet::RoundTable& table) {
  sheet::RoundChoices choices{.columns = column_choices(arguments, table),
                              .decimal_mark = decimal_flag(arguments),
                              .unit = unit_flag(arguments),
                              .depot = depot_numbers(arguments) ? "" : arguments.text("--depot"),
                              .under_rules = arguments.has("--rules")};
  for (const auto& pair : arguments.pairs("--class")) {
    const std::optional<std::string> number =
        is_digit(pair.first[0]) ? std::nullopt : un_number_in(pair.first);
    if (!number || hazard_labels(pair.second).empty()) continue;
    std::string& classes = choices.un_classes[*number];
    classes += (classes.empty() ? "" : ";") + pair.second;
  }
  if (const auto per = arguments.choice("--weight-per", {"item", "row"})) choices.weight_per_row = *per == 1;
  if (arguments.choice("--weight-unit", {"kg", "t", "lb", "g"}))
    choices.weight_unit = *arguments.text("--weight-unit");
  // Without a floor, the refusal asks for that, and not for its unit as well.
  const std::optional<Floor> floor = floor_flag(arguments);
  choices.unit_for_load_units = floor ? unit_of_real_floor(floor->width) : "cm";
  return choices;
}

std::optional<Point> depot_numbers(const Arguments& arguments) {
  const std::string word = arguments.text("--depot").value_or("");
  const std::size_t comma = word.find(',');
  if (comma == std::string::npos) return std::nullopt;
  const std::optional<double> first = parse_number(trimmed(word.substr(0, comma)));
  const std::optional<double> second = parse_number(trimmed(word.substr(comma + 1)));
  return first && second ? std::optional(Point{*first, *second}) : std::nullopt;
}

}  // namespace hazroute::cli
