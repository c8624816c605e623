#include "features/compare/state/kept_studies.hpp"

#include "features/compare/state/compare_link.hpp"
#include "features/compare/state/study_words.hpp"

namespace hazroute::web {
namespace {

// While trials run. Writing a link takes time, and a crash loses no more than this.
constexpr double seconds_between_keeping = 5;

}  // namespace

void KeptStudies::add(std::unique_ptr<Study> study) {
  keep();
  guest_.reset();
  own_ = std::move(study);
  kept_as_.clear();
  kept_progress_ = 0;
  kept_at_ = pool_.browser().now();
}

void KeptStudies::reopen(const KeptLink& kept) {
  if (kept.fragment == kept_as_) return guest_.reset();
  std::unique_ptr<Study> study = study_in(read_link(kept.fragment), pool_);
  // These figures were computed here, so they are no mere claims.
  study->restore(study->trials().outcomes());
  add(std::move(study));
  kept_as_ = kept.fragment;
  kept_progress_ = own_->trials().progress();
}

void KeptStudies::update() {
  if (guest_) guest_->update();
  if (own_) own_->update();
  if (!own_is_running() || pool_.browser().now() >= kept_at_ + seconds_between_keeping) keep();
}

void KeptStudies::keep() {
  if (!own_ || std::exchange(kept_progress_, own_->trials().progress()) == own_->trials().progress()) return;
  const KeptLink link{"#" + link_fragment(link_to(*own_)),
                      own_->design().question + " " + design_words(*own_)};
  store_.put_first(link, kept_as_, most_kept_studies);
  kept_as_ = link.fragment;
  kept_at_ = pool_.browser().now();
}

}  // namespace hazroute::web
