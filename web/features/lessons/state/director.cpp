#include "features/lessons/state/director.hpp"

#include <algorithm>
#include <utility>

namespace hazroute::web::lessons {

void Director::show(const Example& example, const Scene& scene) {
  Player& player = workspace_.player();
  if (!on_stage() && workspace_.subject().lineage != 0) {
    home_ = Home{workspace_.subject(), workspace_.setup(), workspace_.run(), workspace_.best_plan(),
                 player.view()};
  }
  const std::shared_ptr<Run> run = runs_.run_for(example, scene);
  const bool same_member = scene.inside && scene.member && scene.member == inspection_.member() &&
                           scene.inside->part != class_order_part && run == workspace_.run();
  if (!same_member) inspection_.close();
  if (run) {
    workspace_.show_run(run);
  } else {
    workspace_.open(example.subject, example.setup.value_or(setup_of(Preset::tuned)));
  }
  workspace_.adopt(example.best);
  take_view(player, example, scene);
  two_items_.reset();
  if (scene.two_items) two_items_.emplace(example.subject.instance, *scene.two_items);
  shown_ = Shown{example, scene, run};
  phase_ = Phase::solving;
  ++revision_;
  update();
}

void Director::leave() {
  const std::optional<Home> home = std::exchange(home_, std::nullopt);
  const bool returns = home && on_stage();
  inspection_.close();
  two_items_.reset();
  shown_.reset();
  phase_ = Phase::settled;
  ++revision_;
  if (!returns) return;
  // A run that was stopped before its first plan is no use.
  if (home->run && home->run->best()) {
    workspace_.show_run(home->run);
    workspace_.adopt(home->plan);
    workspace_.player().restore(home->view);
  } else {
    workspace_.resume(home->subject, home->setup,
                      home->plan ? std::optional(PlanFile{*home->plan}) : std::nullopt);
  }
}

bool Director::on_stage() const {
  return shown_ && shown_->example.subject.instance == workspace_.subject().instance;
}

void Director::update() {
  if (!on_stage()) two_items_.reset();
  if (!settled() && (!on_stage() || shown_->run != workspace_.run())) phase_ = Phase::settled;
  if (phase_ == Phase::solving) await_run();
  if (phase_ == Phase::looking_inside) seek_inside();
}

void Director::await_run() {
  const std::shared_ptr<Run>& run = shown_->run;
  if (run && !run->ended()) {
    // The step's facts wait for the end of the run, so it must not rest.
    if (run->solver().state() == RemoteState::paused)
      take_view(workspace_.player(), shown_->example, shown_->scene);
    return;
  }
  if (shown_->scene.member) take_view(workspace_.player(), shown_->example, shown_->scene);
  if (shown_->scene.inside && !inspection_.is_open()) look_inside();
  phase_ = shown_->scene.inside ? Phase::looking_inside : Phase::settled;
}

void Director::look_inside() {
  const Scene& scene = shown_->scene;
  if (scene.inside->part == class_order_part) {
    if (inside::has_class_order(workspace_.stage())) inspection_.open_class_order();
  } else if (*scene.member < inspection_.member_count()) {
    inspection_.open_member(*scene.member);
  }
}

void Director::seek_inside() {
  inside::Script* script = inspection_.script();
  if (script == nullptr && inspection_.is_open() && inspection_.error().empty()) return;
  phase_ = Phase::settled;
  if (script == nullptr) return;
  const InsideView& view = *shown_->scene.inside;
  script->seek_chapter(view.part);
  script->seek(std::min(script->step() + view.step, script->first_step(script->chapter() + 1) - 1));
}

Sight Director::sight() {
  Sight sight{&workspace_.player(), two_items()};
  if (const inside::Script* script = inspection_.script()) {
    sight.part = script->chapters()[script->chapter()].title;
    sight.part_step = script->step() - script->first_step(script->chapter());
  }
  return sight;
}

Scene Director::capture() {
  Scene scene{.view = workspace_.player().view()};
  if (const Sight now = sight(); !now.part.empty()) {
    scene.inside = InsideView{now.part, now.part_step};
    scene.member = inspection_.member();
    if (scene.member) scene.view.moment.reset();
  } else if (two_items_) {
    scene.two_items = two_items_->view();
  }
  return scene;
}

}  // namespace hazroute::web::lessons
