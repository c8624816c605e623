// How a written class is read under a set of rules: which rows of their table it stands for.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "model/instance.hpp"

namespace hazroute {

enum class Match : std::uint8_t { exact, mapped, chosen, unknown };

struct ClassReading {
  std::string label{};  // The class as it is written.
  Match match = Match::unknown;
  std::vector<std::string> classes{};  // Of the rules. None, unless it is unknown: the goods are neutral.
  bool operator==(const ClassReading&) const = default;
};

// Letter case counts only where two classes of the rules differ by nothing else.
class ClassReader {
 public:
  ClassReader(const Rules& rules, const ClassChoices& choices);

  // As a whole if the rules or the choices know it, and else label by label: "3 (6.1)", "8 PG II".
  [[nodiscard]] ClassReading read(const std::string& written) const;
  // Only as a whole.
  [[nodiscard]] ClassReading find(const std::string& name) const;

 private:
  [[nodiscard]] ClassReading read_label(const std::string& label) const;
  [[nodiscard]] ClassReading read_all(const std::vector<std::string>& labels) const;

  std::map<std::string, ClassReading> chosen_;
  std::map<std::string, ClassReading> exact_;
  std::map<std::string, ClassReading> known_;
};

// One for each class of the instance, under its own rules; none if it has no rules.
std::vector<ClassReading> readings_of(const Instance& instance);

}  // namespace hazroute
