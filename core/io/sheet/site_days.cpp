#include "io/sheet/site_days.hpp"

#include <algorithm>
#include <cmath>

#include "io/sheet/day_columns.hpp"
#include "io/sheet/measures.hpp"
#include "io/times.hpp"
#include "model/timetable.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

constexpr double end_of_day = 24 * 60;

// What the bare numbers under "opens" and "closes" mean. One reading must hold for them all.
enum class BareTimes : std::uint8_t { none, clock, minutes, days };

std::optional<double> bare_number(const Cell& cell) {
  return unit_in(cell).empty() ? parse_number(replace_all(cell.text, ",", ".")) : std::nullopt;
}

BareTimes bare_times_in(const RowCells& cells, const std::vector<Site>& sites) {
  bool any = false;
  bool clocks = true;
  bool fractions = true;
  for (const Role role : {Role::opens, Role::closes}) {
    if (!cells.has(role)) continue;
    if (minutes_in_header(cells.columns().with(role).header) == 1) return BareTimes::minutes;
    for (const Site& site : sites) {
      for (const Entry* entry : site.entries) {
        const Cell& cell = cells.cell(*entry->row, role);
        const std::optional<double> number = bare_number(cell);
        if (!number) continue;
        any = true;
        fractions = fractions && *number <= 1;
        // Beside "0800", a stray "0875" is a slip; beside 480 and 960 it is a number of minutes.
        clocks = clocks && (parse_clock(cell.text) || cell.text.starts_with('0') || *number <= 24);
      }
    }
  }
  if (!any) return BareTimes::none;
  if (fractions) return BareTimes::days;
  return clocks ? BareTimes::clock : BareTimes::minutes;
}

// "7,5t" is "7.5 t".
std::string type_key(std::string_view name) {
  return replace_all(replace_all(plain_words(name), " only", ""), " ", "");
}

class DayReader {
 public:
  DayReader(const RowCells& cells, BareTimes bare, const std::vector<std::string>& types, Remarks& remarks)
      : cells_(cells), bare_(bare), types_(types), remarks_(remarks) {}

  std::optional<Window> window_of(const Site& site) {
    return one_for(site, "opening hours", [this](const Row& row) { return window_in(row); });
  }
  std::optional<double> minutes_of(const Site& site) {
    return one_for(site, "minutes at the site", [this](const Row& row) { return minutes_in(row); });
  }
  std::optional<std::vector<TypeIndex>> types_of(const Site& site) {
    return one_for(site, "vehicles", [this](const Row& row) { return types_in(row); });
  }

 private:
  // A site's rows may leave it blank, or repeat it.
  template <typename Read>
  std::invoke_result_t<Read, const Row&> one_for(const Site& site, const std::string& what,
                                                 const Read& read) {
    std::invoke_result_t<Read, const Row&> found;
    const Row* first = nullptr;
    remarks_.attempt([&] {
      for (const Entry* entry : site.entries) {
        const auto own = read(*entry->row);
        if (own && found && own != found) {
          throw InputError(
              cells_.place(*entry->row),
              in_quotes(site.name) + " has other " + what + " here than in " + cells_.place(*first),
              "A site is visited once: give them once, or the same in each of its rows.");
        }
        if (!own || found) continue;
        found = own;
        first = entry->row;
      }
    });
    return found;
  }

  [[nodiscard]] std::optional<double> time_in(const Row& row, Role role) const {
    const Cell& cell = cells_.cell(row, role);
    if (sets_no_limit(cell)) return std::nullopt;
    const std::optional<double> number = bare_number(cell);
    if (number >= 0 && bare_ == BareTimes::minutes) return number;
    if (number >= 0 && bare_ == BareTimes::days) return std::round(*number * end_of_day);
    // A workbook's time cell of 24:00 is a whole day, and shows as its first date.
    if (cell.text == "1899-12-31" || lower_case(cell.text) == "midnight")
      return role == Role::opens ? 0 : end_of_day;
    const std::optional<double> time = parse_clock(cell.text);
    if (!time) cells_.refuse(row, role, "is no time of day", "Write it like 8:00, 0800 or 8 am.");
    return time;
  }

  [[nodiscard]] std::optional<Window> hours_in(const Row& row, Role role) const {
    const std::string& text = cells_.cell(row, role).text;
    const std::optional<Window> hours = parse_hours(text);
    if (hours) return hours;
    if (parse_hours(text.substr(0, text.find_first_of(",;&/"))))
      cells_.refuse(row, role, "has a break, and hazroute does not model several opening times a site",
                    "Keep one of them.");
    if (role == Role::hours) cells_.refuse(row, role, "are no opening hours", "Write them like 08:00-16:00.");
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Window> window_in(const Row& row) const {
    const Role role = sets_no_limit(cells_.cell(row, Role::hours)) ? Role::opens : Role::hours;
    std::optional<Window> window = sets_no_limit(cells_.cell(row, role)) ? std::nullopt : hours_in(row, role);
    if (!window) {
      const std::optional<double> opens = time_in(row, Role::opens);
      const std::optional<double> closes = time_in(row, Role::closes);
      if (!opens && !closes) return std::nullopt;
      window = {opens.value_or(0), closes.value_or(std::max(end_of_day, opens.value_or(0)))};
    }
    if (window->closes == 0 && window->opens > 0) window->closes = end_of_day;
    if (window->opens <= window->closes) return window;
    throw InputError(
        cells_.place(row),
        "it closes at " + clock_text(window->closes) + ", before it opens at " + clock_text(window->opens),
        "Write 16:00 or 4 pm for the afternoon. Past midnight, count on: 26:00.");
  }

  [[nodiscard]] std::optional<double> minutes_in(const Row& row) const {
    const Cell& cell = cells_.cell(row, Role::service_time);
    if (is_blank(cell)) return std::nullopt;
    const double unit = minutes_in_header(cells_.columns().with(Role::service_time).header);
    const std::optional<double> minutes = parse_duration(cell.text + cell.unit, unit > 0 ? unit : 1);
    if (!minutes) cells_.refuse(row, Role::service_time, "is no duration", "Write minutes, like 25.");
    return minutes;
  }

  [[nodiscard]] std::optional<TypeIndex> type_named(std::string_view name) const {
    auto found = std::find(types_.begin(), types_.end(), trimmed(name));
    if (found == types_.end())
      found = std::find_if(types_.begin(), types_.end(),
                           [key = type_key(name)](const std::string& one) { return type_key(one) == key; });
    return found == types_.end() ? std::nullopt
                                 : std::optional(static_cast<TypeIndex>(found - types_.begin()));
  }

  [[nodiscard]] std::optional<std::vector<TypeIndex>> types_in(const Row& row) const {
    const Cell& cell = cells_.cell(row, Role::vehicle);
    if (const std::optional<TypeIndex> type =
            is_blank(cell) ? std::nullopt : type_named(cell.text + cell.unit))
      return std::vector{*type};
    if (sets_no_limit(cell)) return std::nullopt;
    std::string list = cell.text;
    for (const char* between : {" or ", ", ", "/", "|", "+"}) list = replace_all(list, between, ";");
    if (!has_text(list, ";")) list = replace_all(list, ",", ";");
    std::set<TypeIndex> types;
    for (std::size_t start = 0, end = 0; start < list.size(); start = end + 1) {
      end = std::min(list.find(';', start), list.size());
      const std::optional<TypeIndex> type = type_named(std::string_view(list).substr(start, end - start));
      if (!type) {
        cells_.refuse(row, Role::vehicle, "names a type of vehicle that the fleet lacks",
                      types_.empty() ? "Give the fleet's types their names."
                                     : "The fleet has " + some_in_quotes(types_, 12) + ".");
      }
      types.insert(*type);
    }
    return std::vector(types.begin(), types.end());
  }

  const RowCells& cells_;
  BareTimes bare_;
  const std::vector<std::string>& types_;
  Remarks& remarks_;
};

void note_day_readings(const RowCells& cells, BareTimes bare, Remarks& remarks) {
  const Columns& columns = cells.columns();
  std::vector<std::string> used;
  for (const Column& column : columns.list) {
    if (is_of_the_day(column.role) && !column.chosen && plain_words(column.header) != role_name(column.role))
      used.push_back(in_quotes(column.header) + " as " + in_quotes(role_name(column.role)));
  }
  if (!used.empty()) remarks.note("For the day's plan: " + joined(used, ", ") + ".", {Topic::column});
  if (bare == BareTimes::clock)
    remarks.note("Times without a colon are read as on a clock: 8, 800 and 0800 are 08:00.");
  if (bare == BareTimes::minutes)
    remarks.note("Times without a colon are read as minutes from midnight: 480 is 08:00.");
  if (bare == BareTimes::days)
    remarks.note("Times without a colon are read as shares of a day: 0.5 is 12:00.");
  if (cells.has(Role::service_time) && minutes_in_header(columns.with(Role::service_time).header) == 0)
    remarks.note("Bare numbers under " + in_quotes(columns.with(Role::service_time).header) +
                 " are read as minutes.");
}

}  // namespace

void read_site_days(const RowCells& cells, const std::vector<Site>& sites, const Site& depot,
                    const RoundChoices& choices, Round& round) {
  const std::vector<Column>& columns = cells.columns().list;
  if (std::none_of(columns.begin(), columns.end(), [](const Column& one) { return is_of_the_day(one.role); }))
    return;
  const BareTimes bare = bare_times_in(cells, sites);
  DayReader reader(cells, bare, choices.vehicle_types, round.remarks);
  for (std::size_t index = 0; index < sites.size(); ++index) {
    Customer& customer = round.instance.customers[index];
    customer.window = reader.window_of(sites[index]);
    customer.service_time = reader.minutes_of(sites[index]).value_or(0);
    customer.vehicles = reader.types_of(sites[index]).value_or(std::vector<TypeIndex>());
  }
  round.instance.depot.window = reader.window_of(depot);
  if (reader.minutes_of(depot) > 0)
    round.remarks.note("The depot's minutes at the site are not used: open it that much later.");
  note_day_readings(cells, bare, round.remarks);
}

}  // namespace hazroute::sheet
