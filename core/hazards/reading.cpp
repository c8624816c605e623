#include "hazards/reading.hpp"

#include <algorithm>
#include <set>

#include "hazards/written_class.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute {

ClassReader::ClassReader(const Rules& rules, const ClassChoices& choices) {
  // Later entries win. A class called "8 acids" also answers to "8".
  for (const std::string& name : rules.classes) {
    const std::vector<std::string> labels = hazard_labels(name);
    if (labels.size() != 1) continue;
    ClassReading& reading = known_[name_key(labels[0])];
    reading.match = Match::mapped;
    reading.classes.push_back(name);
  }
  for (const auto& alias : rules.aliases) known_[name_key(alias.first)] = {"", Match::mapped, alias.second};
  for (const std::string& name : rules.classes) {
    exact_[name] = known_[name_key(name)] = {"", Match::exact, {name}};
  }
  for (const auto& choice : choices) chosen_[name_key(choice.first)] = {"", Match::chosen, choice.second};
}

ClassReading ClassReader::read(const std::string& written) const {
  ClassReading reading = find(written);
  if (reading.match == Match::unknown) reading = read_all(hazard_labels(written));
  reading.label = written;
  return reading;
}

ClassReading ClassReader::find(const std::string& name) const {
  const std::string key = name_key(name);
  if (chosen_.contains(key)) return chosen_.at(key);
  if (exact_.contains(name)) return exact_.at(name);
  return known_.contains(key) ? known_.at(key) : ClassReading();
}

ClassReading ClassReader::read_label(const std::string& label) const {
  ClassReading reading = find(label);
  if (reading.match != Match::unknown || !is_un_class(label)) return reading;
  // A table without a row for "5.2+1" has one for each part, and one without "1.1D" has its division.
  if (label.ends_with("+1")) {
    reading = find(label.substr(0, label.size() - 2));
    const ClassReading explosive = find("1");
    if (explosive.match == Match::unknown) return {};
    reading.classes.insert(reading.classes.end(), explosive.classes.begin(), explosive.classes.end());
  } else if (compatibility_group(label).value_or('?') != '?') {
    reading = find(label.substr(0, label.size() - 1));
  }
  if (reading.match == Match::exact) reading.match = Match::mapped;
  return reading;
}

ClassReading ClassReader::read_all(const std::vector<std::string>& labels) const {
  ClassReading all = find(joined(labels, "+"));
  if (all.match == Match::exact) all.match = Match::mapped;
  if (all.match != Match::unknown) return all;
  all.match = Match::mapped;
  for (const std::string& label : labels) {
    const ClassReading part = read_label(label);
    if (part.match == Match::unknown) return {};
    all.match = std::max(all.match, part.match);
    for (const std::string& name : part.classes) {
      if (std::count(all.classes.begin(), all.classes.end(), name) == 0) all.classes.push_back(name);
    }
  }
  return all;
}

namespace {

// The user's own rules may have a row for a combination, such as "3+6.1". Conflicts are between single
// classes, so its first class takes that row on too.
void add_rows_of_combinations(const Instance& instance, const ClassReader& reader,
                              std::vector<ClassReading>& readings) {
  std::set<std::vector<ClassIndex>> combinations;
  for (const Customer& customer : instance.customers) {
    for (const Item& item : customer.items) {
      if (item.classes.size() > 1) combinations.insert(item.classes);
    }
  }
  for (const std::vector<ClassIndex>& classes : combinations) {
    std::vector<std::string> names;
    names.reserve(classes.size());
    for (const ClassIndex own : classes) names.push_back(instance.classes[own]);
    ClassReading& first = readings[classes[0]];
    for (const std::string& row : reader.find(joined(names, "+")).classes) {
      if (std::count(first.classes.begin(), first.classes.end(), row) > 0) continue;
      first.classes.push_back(row);
      first.match = std::max(first.match, Match::mapped);
    }
  }
}

}  // namespace

std::vector<ClassReading> readings_of(const Instance& instance) {
  std::vector<ClassReading> readings;
  if (!instance.rules) return readings;
  const ClassReader reader(*instance.rules, instance.readings);
  for (const std::string& written : instance.classes) readings.push_back(reader.read(written));
  if (instance.rules->id.empty()) add_rows_of_combinations(instance, reader, readings);
  return readings;
}

}  // namespace hazroute
