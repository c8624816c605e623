#include "hazards/reading.hpp"

#include <algorithm>

#include "hazards/written_class.hpp"
#include "text/strings.hpp"

namespace hazroute {

ClassReader::ClassReader(const Rules& rules, const ClassChoices& choices) {
  // Later entries win. A class called "8 acids" also answers to "8".
  for (const std::string& name : rules.classes) {
    const std::vector<std::string> labels = hazard_labels(name);
    if (labels.size() != 1) continue;
    ClassReading& reading = known_[lower_case(labels[0])];
    reading.match = Match::mapped;
    reading.classes.push_back(name);
  }
  for (const auto& alias : rules.aliases) known_[lower_case(alias.first)] = {"", Match::mapped, alias.second};
  for (const std::string& name : rules.classes) {
    exact_[name] = known_[lower_case(name)] = {"", Match::exact, {name}};
  }
  for (const auto& choice : choices) chosen_[lower_case(choice.first)] = {"", Match::chosen, choice.second};
}

ClassReading ClassReader::read(const std::string& written) const {
  ClassReading reading = find(written);
  if (reading.match == Match::unknown) reading = read_all(hazard_labels(written));
  reading.label = written;
  return reading;
}

ClassReading ClassReader::find(const std::string& name) const {
  const std::string key = lower_case(name);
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

std::vector<ClassReading> readings_of(const Instance& instance) {
  std::vector<ClassReading> readings;
  if (!instance.rules) return readings;
  const ClassReader reader(*instance.rules, instance.readings);
  for (const std::string& written : instance.classes) readings.push_back(reader.read(written));
  return readings;
}

}  // namespace hazroute
