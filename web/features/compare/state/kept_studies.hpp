// The studies of Compare. The visitor's own are kept in the browser as they progress. One from a link is a
// guest: it stands in front of them for a while, and is not kept.
#pragma once

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "features/compare/state/study.hpp"
#include "state/link_store.hpp"

namespace hazroute::web {

inline constexpr std::size_t most_kept_studies = 8;

class KeptStudies {
 public:
  explicit KeptStudies(WorkerPool& pool) : pool_(pool), store_(pool.browser(), "compare.studies") {}

  // May be null.
  [[nodiscard]] Study* shown() const { return guest_ ? guest_.get() : own_.get(); }
  [[nodiscard]] bool own_is_running() const { return own_ && own_->trials().running(); }

  // A new one of the visitor's. The one before it stops, and stays in the list.
  void add(std::unique_ptr<Study> study);
  // Null sends the guest away.
  void show_guest(std::unique_ptr<Study> study) { guest_ = std::move(study); }

  // The latest first.
  [[nodiscard]] std::vector<KeptLink> all() const { return store_.all(); }
  [[nodiscard]] bool is_shown(const KeptLink& kept) const { return !guest_ && kept.fragment == kept_as_; }
  // Throws InputError if a later version has written it.
  void reopen(const KeptLink& kept);
  [[nodiscard]] bool stored() const { return !store_.refused(); }

  // After every worker message.
  void update();
  // At once, as the page is left.
  void keep();

 private:
  WorkerPool& pool_;
  LinkStore store_;
  std::unique_ptr<Study> own_;
  std::unique_ptr<Study> guest_;
  // Of own_, when it was last kept.
  std::string kept_as_;
  double kept_progress_ = 0;
  double kept_at_ = 0;
};

}  // namespace hazroute::web
