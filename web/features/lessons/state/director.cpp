#include "features/lessons/state/director.hpp"

#include <algorithm>
#include <utility>

namespace hazroute::web::lessons {

void Director::show(const Example& example, const Scene& scene) {
  const std::shared_ptr<Run> run = runs_.run_for(example, scene);
  const bool same_member = scene.inside && scene.member && scene.member == inspection_.member() &&
                           scene.inside->part != class_order_part && run == viewer_.run();
  if (!same_member) inspection_.close();
  guest_ = run ? viewer_.show_guest(GuestKind::lesson, run, on_return_)
               : viewer_.show_guest(GuestKind::lesson, example.subject,
                                    example.setup.value_or(setup_of(Preset::tuned)).spec, on_return_);
  // The limit of a link's example only says how far its replay goes.
  if (example.setup && example.link.empty()) guest_.set_limits(example.setup->limits);
  guest_.adopt(example.best);
  take_view(viewer_.player(), example, scene);
  two_items_.reset();
  if (scene.two_items) two_items_.emplace(example.subject.instance, *scene.two_items);
  shown_ = Shown{example, scene, run};
  phase_ = Phase::solving;
  ++revision_;
  update();
}

void Director::leave() {
  inspection_.close();
  two_items_.reset();
  shown_.reset();
  phase_ = Phase::settled;
  ++revision_;
  guest_.leave();
}

void Director::update() {
  if (!on_stage()) two_items_.reset();
  if (!settled() && (!on_stage() || shown_->run != viewer_.run())) phase_ = Phase::settled;
  if (phase_ == Phase::solving) await_run();
  if (phase_ == Phase::looking_inside) seek_inside();
}

void Director::await_run() {
  const std::shared_ptr<Run>& run = shown_->run;
  if (run && !run->ended()) {
    // The step's facts wait for the end of the run, so it must not rest.
    if (run->solver().state() == RemoteState::paused)
      take_view(viewer_.player(), shown_->example, shown_->scene);
    return;
  }
  if (shown_->scene.member) take_view(viewer_.player(), shown_->example, shown_->scene);
  if (shown_->scene.inside && !inspection_.is_open()) look_inside();
  phase_ = shown_->scene.inside ? Phase::looking_inside : Phase::settled;
}

void Director::look_inside() {
  const Scene& scene = shown_->scene;
  if (scene.inside->part == class_order_part) {
    if (inside::has_class_order(viewer_.stage())) inspection_.open_class_order();
  } else if (*scene.member < inspection_.member_count()) {
    inspection_.open_member(*scene.member);
  }
}

void Director::seek_inside() {
  inside::Walkthrough* walkthrough = inspection_.walkthrough();
  if (walkthrough == nullptr && inspection_.is_open() && inspection_.error().empty()) return;
  phase_ = Phase::settled;
  if (walkthrough == nullptr) return;
  const InsideView& view = *shown_->scene.inside;
  walkthrough->seek_part(view.part);
  walkthrough->seek(
      std::min(walkthrough->step() + view.step, walkthrough->first_step(walkthrough->part() + 1) - 1));
}

Sight Director::sight() {
  Sight sight{&viewer_.player(), two_items()};
  if (const inside::Walkthrough* walkthrough = inspection_.walkthrough()) {
    sight.part = walkthrough->parts()[walkthrough->part()].title;
    sight.part_step = walkthrough->step() - walkthrough->first_step(walkthrough->part());
  }
  return sight;
}

Scene Director::capture() {
  Scene scene{.view = viewer_.player().view()};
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
