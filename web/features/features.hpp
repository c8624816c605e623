// What each feature's entry file makes. features.cpp puts them together.
#pragma once

#include "views/feature.hpp"

namespace hazroute::web {

struct Challenge;
class Links;
class RoutesPane;

SharedFeature make_about(PageParts page);
SharedFeature make_compare(PageParts page, Links& links);
SharedFeature make_display(PageParts page);
SharedFeature make_downloads(PageParts page);
SharedFeature make_editor(PageParts page, RoutesPane& routes);
SharedFeature make_embedding(PageParts page, Links& links);
SharedFeature make_files(PageParts page);
SharedFeature make_import(PageParts page, SharedFeature plan_check);
SharedFeature make_instances(PageParts page);
SharedFeature make_narrator(PageParts page);
SharedFeature make_plan_check(PageParts page);
SharedFeature make_plan_exports(PageParts page);
SharedFeature make_play(PageParts page, std::function<void(const Challenge&)> set_as_homework);
SharedFeature make_proofs(PageParts page);
SharedFeature make_real_rules(PageParts page);
SharedFeature make_safety(PageParts page);
SharedFeature make_saved_work(PageParts page);
SharedFeature make_script_calls(PageParts page);
SharedFeature make_settings(PageParts page);
SharedFeature make_slides(PageParts page);
SharedFeature make_split_offer(PageParts page);
SharedFeature make_stop_mover(PageParts page, RoutesPane& routes);
SharedFeature make_together(PageParts page, RoutesPane& routes);
SharedFeature make_video(PageParts page);

namespace lessons {
class Lessons;
}  // namespace lessons

SharedFeature make_welcome(PageParts page, lessons::Lessons& lessons);

}  // namespace hazroute::web
