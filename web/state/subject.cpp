#include "state/subject.hpp"

#include <cctype>
#include <utility>

#include "hazards/conflicts.hpp"
#include "model/fleet.hpp"
#include "model/timetable.hpp"

namespace hazroute::web {

Subject subject_of(Instance instance, const drawing::Units& units) {
  drawing::adopt_units(instance, units);
  Subject subject{.title = instance.name.empty() ? "Untitled" : instance.name,
                  .units = drawing::units_of(instance)};
  subject.instance = std::make_shared<Instance>(std::move(instance));
  return subject;
}

Subject subject_of(const Sample& sample) {
  Subject subject = subject_of(read_sample(sample));
  subject.sample = sample.id;
  subject.title = sample.title;
  subject.story = sample.story;
  return subject;
}

std::string subject_facts(const Instance& instance) {
  std::int64_t items = 0;
  for (const Customer& customer : instance.customers) items += count_of(customer.items);
  std::string facts = drawing::count_words(count_of(instance.customers), "customer");
  if (items > 0) facts += " · " + drawing::count_words(items, "item");
  if (const std::int32_t conflicts = count_of(conflicts_of(instance)); conflicts > 0)
    facts += " · " + drawing::count_words(conflicts, "conflict");
  if (const std::optional<std::int32_t> fleet = fleet_count(instance))
    facts += " · at most " + drawing::count_words(*fleet, "vehicle");
  if (has_mixed_fleet(instance))
    facts += " · " + std::to_string(instance.vehicles.size()) + " types of vehicle";
  if (limits_time(instance)) facts += " · times";
  return facts;
}

std::string file_stem(const Subject& subject) {
  constexpr std::size_t longest = 80;
  std::string stem;
  for (const char letter : subject.title) {
    const auto byte = static_cast<unsigned char>(letter);
    const bool continues_letter = (byte & 0xC0U) == 0x80U;
    if (stem.size() >= longest && !continues_letter) break;
    if (byte >= 0x80 || std::isalnum(byte) != 0 || letter == '_') {
      stem += letter;
    } else if (!stem.empty() && stem.back() != '-') {
      stem += '-';
    }
  }
  if (!stem.empty() && stem.back() == '-') stem.pop_back();
  return stem.empty() ? "instance" : stem;
}

RunSetup setup_of(Preset preset, std::uint32_t seed) {
  return {.spec = {.settings = preset_settings(preset), .seed = seed}};
}

RunSetup replay_setup(const RunRecord& record) { return {record.spec, {.work = record.work}}; }

}  // namespace hazroute::web
