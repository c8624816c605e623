#include "features/compare/state/batch.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "analysis/generator.hpp"
#include "model/error.hpp"
#include "run/obstacles.hpp"
#include "worker/file_content.hpp"

namespace hazroute::web {

BatchFile batch_file(std::string name, Instance instance) {
  const std::optional<Benchmark> benchmark = find_benchmark(instance);
  return {std::move(name), std::make_shared<Instance>(std::move(instance)), "", benchmark};
}

std::vector<BatchFile> read_batch(const std::vector<OpenedFile>& files) {
  const auto is_instance = [](const OpenedFile& file) { return kind_of(file) == FileKind::instance; };
  if (files.size() < 2 || std::count_if(files.begin(), files.end(), is_instance) < 2) return {};
  if (count_of(files) > most_batch_files) {
    throw InputError("", "A batch takes at most " + std::to_string(most_batch_files) + " files",
                     "Drop fewer at a time, or use the command line.");
  }
  std::vector<BatchFile> batch;
  for (const OpenedFile& file : files) {
    try {
      batch.push_back(batch_file(file.name, instance_in(file)));
    } catch (const InputError& error) {
      batch.push_back({.name = file.name, .error = error.what()});
    }
  }
  if (std::none_of(batch.begin(), batch.end(), [](const BatchFile& one) { return one.instance; })) return {};
  const auto place = [](const BatchFile& one) {
    const Benchmark benchmark = one.benchmark.value_or(Benchmark());
    // A file that bears its benchmark's name goes before a copy that does not.
    return std::tuple(!one.benchmark, benchmark.item_class > 1, benchmark.group, benchmark.item_class,
                      !one.name.starts_with(benchmark.name()), one.name);
  };
  std::stable_sort(batch.begin(), batch.end(), [&](auto& a, auto& b) { return place(a) < place(b); });
  return batch;
}

Batch::Batch(WorkerPool& pool, std::vector<BatchFile> files, BatchOptions options)
    : files_(std::move(files)), options_(options), trials_(pool, count_of(files_), [this](std::int32_t file) {
        return TrialJob{*subject_of(file).instance, setup().spec, setup().limits.work};
      }) {}

Subject Batch::subject_of(std::int32_t file) const {
  const BatchFile& chosen = files_[file];
  if (!chosen.instance) throw InputError("", "It could not be read", chosen.error);
  Instance instance = *chosen.instance;
  if (options_.conflicts) {
    for (Vehicle& vehicle : instance.vehicles) vehicle.count.reset();
    if (instance.classes.empty())
      instance = with_hazard_classes(std::move(instance), {.seed = options_.seed});
  }
  check_obstacles(instance, Cargo(instance));
  Subject subject = web::subject_of(std::move(instance));
  if (chosen.instance->name.empty()) subject.title = chosen.name;
  return subject;
}

RunSetup Batch::setup() const {
  RunSetup setup = setup_of(options_.preset, options_.seed);
  if (options_.preset == Preset::tuned) setup.limits.work = options_.tuned_work;
  return setup;
}

}  // namespace hazroute::web
