#include "io/samples.hpp"

#include "assets/assets.hpp"
#include "drawing/words.hpp"
#include "io/json.hpp"
#include "io/read_instance.hpp"
#include "model/error.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

Sample own_sample(const Json& entry) {
  Sample sample{.id = entry.at("id").string(),
                .title = entry.at("title").string(),
                .story = entry.at("story").string(),
                .preset = preset_named(entry.at("preset").string())};
  if (const auto unit = entry.find("distance_unit")) sample.distance_unit = unit->string();
  if (const auto unit = entry.find("weight_unit")) sample.weight_unit = unit->string();
  if (const auto seed = entry.find("seed"))
    sample.seed = static_cast<std::uint32_t>(seed->whole(0, UINT32_MAX));
  sample.file_name = sample.id + ".json";
  sample.bytes = assets::find("samples/" + sample.file_name).value_or("");
  return sample;
}

}  // namespace

std::vector<Sample> list_samples() {
  const JsonDocument index = parse_json(assets::find("samples.json").value_or("[]"));
  std::vector<Sample> samples;
  for (const Json& entry : Json(index).elements()) samples.push_back(own_sample(entry));
  for (const assets::File& file : assets::list("instances")) {
    // Such folders often hold solutions and notes beside the instances.
    if (file.path.ends_with(".md") || file_kind(file.bytes) != FileKind::instance) continue;
    samples.push_back({.id = std::string(file.path),
                       .title = file_stem(file.path),
                       .added = true,
                       .file_name = std::string(file.path.substr(file.path.rfind('/') + 1)),
                       .bytes = file.bytes});
  }
  return samples;
}

Sample sample_named(std::string_view id) {
  for (Sample& sample : list_samples()) {
    if (sample.id == id) return std::move(sample);
  }
  throw InputError("sample", "there is none called " + in_quotes(id), "Choose one from the list.");
}

Instance read_sample(const Sample& sample) {
  Instance instance = read_instance(sample.bytes, sample.file_name);
  drawing::adopt_units(instance, {sample.weight_unit, sample.distance_unit});
  return instance;
}

}  // namespace hazroute
