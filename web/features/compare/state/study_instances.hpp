// The instances of a study: the one on screen, samples, dropped files, or a generated family.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "features/instances/state/random_form.hpp"
#include "host/page.hpp"
#include "state/published.hpp"
#include "state/subject.hpp"

namespace hazroute::web {

inline constexpr std::int32_t most_study_instances = 500;

struct StudyInstance {
  std::string name{};
  std::string file{};   // What the command line calls it.
  Subject subject{};    // Without an instance if the file could not be read.
  std::string error{};  // Why not.
  std::optional<Benchmark> benchmark{};
};

// Links store these numbers.
enum class Property : std::uint8_t { size, density, distance };

struct PropertyRange {
  std::string_view label{};
  std::string_view axis{};
  std::string_view usual_values{};
  std::int32_t low = 0;
  std::int32_t high = 0;
};

// In the order of Property.
inline constexpr std::array<PropertyRange, 3> property_ranges{
    {{"Size", "customers", "25 30 35 40", 2, 200},
     {"Conflict density", "conflict density (%)", "0 20 40 60 80 100", 0, 100},
     {"Safety distance", "safety distance", "2 4 6 8", 1, 10}}};

// Random instances in which one property varies. They take the values in turn, and each has a seed of its
// own, so that a test may count them as independent.
struct Family {
  Property property = Property::size;
  std::vector<std::int32_t> values{};
  std::int32_t copies = 5;      // Of each value.
  std::int32_t customers = 20;  // Unless that is what varies.

  [[nodiscard]] const PropertyRange& range() const {
    return property_ranges[static_cast<std::size_t>(property)];
  }
  [[nodiscard]] std::int32_t size() const { return count_of(values) * copies; }
  [[nodiscard]] std::int32_t value_of(std::int32_t member) const { return values[member % count_of(values)]; }
  [[nodiscard]] RandomForm recipe_of(std::int32_t member) const;
  bool operator==(const Family&) const = default;
};

struct StudyInstances {
  std::vector<StudyInstance> all{};  // At least one of them could be read.
  std::optional<Family> family{};    // That they were made from.
};

StudyInstance study_instance(Subject subject);
StudyInstance study_instance(const std::string& file, Instance instance);
// Throws InputError for too many.
StudyInstances generate_family(const Family& family);
// Empty unless at least `least` are meant as instances and one can be read. Iori's come first, in his order.
// Throws InputError for too many.
std::vector<StudyInstance> read_study_files(const std::vector<OpenedFile>& files, std::int32_t least = 2);

}  // namespace hazroute::web
