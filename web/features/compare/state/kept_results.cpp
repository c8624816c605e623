#include "features/compare/state/kept_results.hpp"

#include <type_traits>

#include "features/compare/state/compare_link.hpp"
#include "features/compare/state/experiment_words.hpp"

namespace hazroute::web {
namespace {

// While trials run. Writing a link takes time, and a reload loses no more than this.
constexpr double seconds_between_keeping = 5;

KeptLink kept_form(const Experiment& experiment) {
  if (experiment.report().seeds == 0) return {};
  return {"#" + link_fragment(link_to(experiment)),
          experiment.design().question + " " + design_words(experiment)};
}

KeptLink kept_form(const Batch& batch) {
  const BatchOptions& options = batch.options();
  return {"#" + link_fragment(link_to(batch)),
          drawing::count_words(count_of(batch.files()), "file") + " from " + batch.files().front().name +
              " · " + std::string(preset_name(options.preset)) + " · seed " + std::to_string(options.seed)};
}

}  // namespace

template <typename Result>
void KeptResults<Result>::add(std::unique_ptr<Result> result) {
  keep();
  guest_.reset();
  own_ = std::move(result);
  kept_as_.clear();
  kept_progress_ = 0;
  kept_at_ = pool_.browser().now();
}

template <typename Result>
void KeptResults<Result>::replace(std::unique_ptr<Result> result) {
  keep();
  const std::string replaced = guest_ ? "" : kept_as_;
  add(std::move(result));
  kept_as_ = replaced;
}

template <typename Result>
void KeptResults<Result>::reopen(const KeptLink& kept) {
  if (kept.fragment == kept_as_) return guest_.reset();
  std::unique_ptr<Result> result;
  if constexpr (std::is_same_v<Result, Experiment>) {
    result = experiment_in(read_link(kept.fragment), pool_);
  } else {
    result = batch_in(read_link(kept.fragment), pool_);
  }
  // These figures were computed here, so they are no mere claims.
  result->restore(result->trials().outcomes());
  add(std::move(result));
  kept_as_ = kept.fragment;
  kept_progress_ = own_->trials().progress();
}

template <typename Result>
void KeptResults<Result>::update() {
  if (guest_) guest_->update();
  if (own_) own_->update();
  if (!own_is_running() || pool_.browser().now() >= kept_at_ + seconds_between_keeping) keep();
}

template <typename Result>
void KeptResults<Result>::keep() {
  if (!own_ || std::exchange(kept_progress_, own_->trials().progress()) == own_->trials().progress()) return;
  const KeptLink link = kept_form(*own_);
  store_.put_first(link, kept_as_, most_kept_results);
  kept_as_ = link.fragment;
  kept_at_ = pool_.browser().now();
}

template class KeptResults<Experiment>;
template class KeptResults<Batch>;

}  // namespace hazroute::web
