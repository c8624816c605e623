// Many instance files, each solved once with the same settings.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "features/compare/state/trials.hpp"
#include "host/page.hpp"
#include "state/published.hpp"
#include "state/subject.hpp"

namespace hazroute::web {

inline constexpr std::int32_t most_batch_files = 500;

struct BatchFile {
  std::string name{};
  std::shared_ptr<const Instance> instance{};  // Null if the file could not be read.
  std::string error{};                         // Why not.
  std::optional<Benchmark> benchmark{};
};

BatchFile batch_file(std::string name, Instance instance);
// Empty unless at least two of them are meant as instances and one can be read. Iori's come first, in his
// order. Throws InputError for too many.
std::vector<BatchFile> read_batch(const std::vector<OpenedFile>& files);

struct BatchOptions {
  Preset preset = Preset::paper;
  std::uint32_t seed = 1;
  std::int64_t tuned_work = 1'000'000;  // The preset paper ends with its last generation.
  // As in the paper's Table 1: hazard classes drawn from the seed, and an unlimited fleet.
  bool conflicts = false;
  bool operator==(const BatchOptions&) const = default;
};

class Batch {
 public:
  // Nothing runs before Trials::start.
  Batch(WorkerPool& pool, std::vector<BatchFile> files, BatchOptions options);
  Batch(const Batch&) = delete;
  Batch& operator=(const Batch&) = delete;

  // One trial for each.
  [[nodiscard]] const std::vector<BatchFile>& files() const { return files_; }
  [[nodiscard]] const BatchOptions& options() const { return options_; }
  [[nodiscard]] Trials& trials() { return trials_; }
  [[nodiscard]] const Trials& trials() const { return trials_; }

  void restore(Outcomes outcomes) { trials_.restore(std::move(outcomes)); }
  // After every worker message.
  void update() { trials_.update(); }

  // These two do a file's run again, with pictures. Throws InputError.
  [[nodiscard]] Subject subject_of(std::int32_t file) const;
  [[nodiscard]] RunSetup setup() const;

 private:
  std::vector<BatchFile> files_;
  BatchOptions options_;
  Trials trials_;
};

}  // namespace hazroute::web
