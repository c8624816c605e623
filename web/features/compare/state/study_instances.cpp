#include "features/compare/state/study_instances.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "model/error.hpp"
#include "worker/file_content.hpp"

namespace hazroute::web {
namespace {

void check_instance_count(std::int32_t count) {
  if (count <= most_study_instances) return;
  throw InputError("", "A study takes at most " + std::to_string(most_study_instances) + " instances",
                   "Take fewer at a time, or use the command line.");
}

}  // namespace

RandomForm Family::recipe_of(std::int32_t member) const {
  RandomForm recipe;
  recipe.places.seed = static_cast<std::uint32_t>(member) + 1;
  recipe.places.customers = property == Property::size ? value_of(member) : customers;
  if (property == Property::density) recipe.density = value_of(member);
  if (property == Property::distance) recipe.distance = value_of(member);
  return recipe;
}

StudyInstance study_instance(Subject subject) {
  const std::string file =
      subject.sample.empty() ? file_stem(subject) + ".json" : sample_named(subject.sample).file_name;
  const std::optional<Benchmark> benchmark = find_benchmark(*subject.instance);
  return {subject.title, file, subject, "", benchmark};
}

StudyInstance study_instance(const std::string& file, Instance instance) {
  const bool nameless = instance.name.empty();
  StudyInstance one = study_instance(subject_of(std::move(instance)));
  one.name = one.file = file;
  if (nameless) one.subject.title = file;
  return one;
}

StudyInstances generate_family(const Family& family) {
  check_instance_count(family.size());
  StudyInstances instances{.family = family};
  for (std::int32_t member = 0; member < family.size(); ++member) {
    instances.all.push_back(
        study_instance("study-" + std::to_string(member + 1) + ".json", family.recipe_of(member).instance()));
  }
  return instances;
}

std::vector<StudyInstance> read_study_files(const std::vector<OpenedFile>& files, std::int32_t least) {
  const auto is_instance = [](const OpenedFile& file) { return kind_of(file) == FileKind::instance; };
  if (count_of(files) < least || std::count_if(files.begin(), files.end(), is_instance) < least) return {};
  check_instance_count(count_of(files));
  std::vector<StudyInstance> all;
  for (const OpenedFile& file : files) {
    try {
      all.push_back(study_instance(file.name, instance_in(file)));
    } catch (const InputError& error) {
      all.push_back({.name = file.name, .file = file.name, .error = error.what()});
    }
  }
  if (std::none_of(all.begin(), all.end(), [](const StudyInstance& one) { return one.subject.instance; }))
    return {};
  const auto place = [](const StudyInstance& one) {
    const Benchmark benchmark = one.benchmark.value_or(Benchmark());
    // A file that bears its benchmark's name goes before a copy that does not.
    return std::tuple(!one.benchmark, benchmark.item_class > 1, benchmark.group, benchmark.item_class,
                      !one.name.starts_with(benchmark.name()), one.name);
  };
  std::stable_sort(all.begin(), all.end(), [&](auto& a, auto& b) { return place(a) < place(b); });
  return all;
}

}  // namespace hazroute::web
