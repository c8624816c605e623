// Saves the visitor's own work as it changes, and brings it back at the next visit. It never writes over what
// it has not seen: work that another tab has changed meanwhile is saved as a copy. A worker writes the text
// of large work, which is therefore stored a moment later.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>

#include "features/saved/job/work_text.hpp"
#include "features/saved/state/work_store.hpp"
#include "state/workspace.hpp"
#include "worker/remote_job.hpp"

namespace hazroute::web {

class Autosave {
 public:
  Autosave(Browser& browser, Workspace& workspace)
      : browser_(browser), workspace_(workspace), store_(browser) {}

  // Opens the own work that was open last. Returns false if there is nothing, or it is damaged, which it
  // reports.
  bool resume();
  // Saves whatever has changed; cheap when nothing has.
  void update();
  // Stores at once what is waiting for a worker.
  void flush();
  void storage_changed(std::string_view key);

  // Own work is in storage as it stands.
  [[nodiscard]] bool saved() const { return !failed_ && text_.instance == own_.subject().instance; }
  // A worker is writing it.
  [[nodiscard]] bool saving() const { return job_ && text_.instance != own_.subject().instance; }
  // Where, or 0.
  [[nodiscard]] std::int32_t current_place() const;
  const std::vector<StoredWork>& list() { return store_.list(); }

  // Throws InputError.
  void open(std::int32_t place);
  void download(std::int32_t place);
  // Its notice offers to put it back.
  void erase(std::int32_t place);

 private:
  // Where one lineage is saved, and what this tab last read or wrote there.
  struct Claim {
    std::int32_t place = 0;
    std::string stamp{};
    bool written = false;
  };
  // Own work at one moment.
  struct Version {
    Subject subject{};
    std::shared_ptr<const Plan> plan{};
    std::optional<RunRecord> record{};
    RunSetup setup{};
    double time = 0;
  };
  // The instance that was last written or read.
  struct InstanceText {
    std::shared_ptr<const Instance> instance{};
    std::string json{};
    std::string stamp{};
    std::string date{};
  };

  [[nodiscard]] bool run_has_news() const;
  void put_back(const std::string& text, std::int32_t lineage);
  [[nodiscard]] Version version_now() const;
  void note_subject();
  void start_writing(Where where);
  void finish_writing();
  void store(const Version& version, std::string_view plan_json, bool instance_changed);
  bool find_place(Claim& claim, bool instance_changed);
  void report(bool stored);

  Browser& browser_;
  Workspace& workspace_;
  const Scenario& own_ = workspace_.own();
  WorkStore store_;
  std::map<std::int32_t, Claim> claims_;
  Version seen_;      // The latest.
  Version writing_;   // That of `job_`.
  bool due_ = false;  // `seen_` is neither stored nor with the job.
  std::unique_ptr<RemoteJob<WorkTextJob>> job_;
  InstanceText text_;
  bool failed_ = false;
  bool warned_ = false;
};

}  // namespace hazroute::web
