// Settings go by name, and only where they differ from the preset's, so that later versions may add others.

#include <limits>
#include <utility>
#include <vector>

#include "io/link/sections.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"

namespace hazroute {
namespace {

constexpr std::int32_t most_words = 1000;

void put_words(LinkWriter& out, const std::vector<std::string>& words) {
  out.number(count_of(words));
  for (const std::string& word : words) out.text(word);
}

std::vector<std::string> take_words(LinkReader& in) {
  std::vector<std::string> words(in.count(most_words));
  for (std::string& word : words) word = in.text();
  return words;
}

// The preset, then names and values in turn.
std::vector<std::string> settings_words(const Settings& settings) {
  std::vector<std::string> words{std::string(preset_name(settings.preset))};
  const Parameters usual = preset_settings(settings.preset).parameters;
  for (const Setting& setting : all_settings()) {
    if (setting.get(settings.parameters) == setting.get(usual)) continue;
    words.emplace_back(setting.name);
    words.push_back(setting_text(setting, settings.parameters));
  }
  return words;
}

std::optional<Settings> settings_from(const std::vector<std::string>& words) {
  if (words.size() % 2 == 0) refuse_damaged_link();
  try {
    Settings settings = preset_settings(preset_named(words.front()));
    for (std::size_t i = 1; i < words.size(); i += 2)
      set_setting(settings.parameters, words[i], words[i + 1]);
    return settings;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

void put_run(LinkWriter& out, const Instance& instance, const RunRecord& run) {
  const auto& [version, spec, work, flags] = run;
  const auto& [settings, seed, islands, start] = spec;
  out.text(version);
  put_words(out, settings_words(settings));
  out.number(seed);
  out.number(islands - 1);
  out.number(work);
  put_words(out, flags);
  out.number(start ? 1 : 0);
  if (start) put_plan(out, instance, *start);
}

std::optional<RunRecord> take_run(LinkReader& in, const Instance& instance) {
  RunRecord run{.version = in.text()};
  const std::optional<Settings> settings = settings_from(take_words(in));
  run.spec.seed = static_cast<std::uint32_t>(in.number(std::numeric_limits<std::uint32_t>::max()));
  run.spec.islands = in.index(limits::islands) + 1;
  run.work = in.number(std::int64_t{1} << 53);
  run.flags = take_words(in);
  if (in.flag()) run.spec.start = take_plan(in, instance);
  if (!settings) return std::nullopt;
  run.spec.settings = *settings;
  return run;
}

}  // namespace hazroute
