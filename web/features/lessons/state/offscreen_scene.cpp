#include "features/lessons/state/offscreen_scene.hpp"

#include "model/error.hpp"

namespace hazroute::web::lessons {
namespace {

[[noreturn]] void refuse_failure(const std::string& error) {
  throw InputError("", "The scene could not be computed", error);
}

}  // namespace

OffscreenScene::OffscreenScene(WorkerPool& pool, ExampleRuns& runs, const Example& example,
                               const Scene& scene)
    : pool_(pool), runs_(runs), example_(example), scene_(scene), run_(runs.run_for(example, scene)) {}

void OffscreenScene::update() {
  if (sight_ || !computed()) return;
  player_.set_subject(example_.subject);
  player_.set_run(run_);
  take_view(player_, example_, scene_);
  if (scene_.two_items) two_items_.emplace(example_.subject.instance, *scene_.two_items);
  const InsideView inside = scene_.inside.value_or(InsideView());
  sight_ = Sight{&player_, two_items_ ? &*two_items_ : nullptr, job_ ? &*job_->result() : nullptr,
                 inside.part, inside.step};
}

bool OffscreenScene::computed() {
  if (!run_) return true;
  run_->update();
  const RemoteState state = run_->solver().state();
  if (state == RemoteState::failed) refuse_failure(run_->solver().error());
  if (state == RemoteState::stopped) run_ = runs_.run_for(example_, scene_);
  if (state != RemoteState::finished) return false;
  if (!scene_.member) return true;
  if (!job_) job_.emplace(pool_, LookInsideJob{run_->instance(), run_->setup().spec, *scene_.member});
  if (!job_->error().empty()) refuse_failure(job_->error());
  return job_->result().has_value();
}

}  // namespace hazroute::web::lessons
