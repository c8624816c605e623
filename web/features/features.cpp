// The page's features: what each is given, and the order in which they are asked.
#include "features/features.hpp"

#include "features/assignments/view/assignments.hpp"
#include "features/assignments/view/builder.hpp"
#include "features/inside/view/inside.hpp"
#include "features/lessons/view/lessons.hpp"
#include "features/links/view/links.hpp"
#include "views/shell/page_shell.hpp"

namespace hazroute::web {
namespace {

Features list_features(PageParts page, RoutesPane& routes) {
  const auto links = std::make_shared<Links>(page);
  const auto inside = std::make_shared<inside::Inside>(page);
  const auto lessons = std::make_shared<lessons::Lessons>(page, inside->inspection());
  const auto builder = std::make_shared<assignments::Builder>(page, *lessons, *links);
  const auto assignments =
      std::make_shared<assignments::Assignments>(page, *lessons, *links, builder->draft());
  const SharedFeature play = make_play(page, [builder](const Challenge& game) { builder->add_game(game); });
  const SharedFeature compare = make_compare(page, *links);
  const SharedFeature files = make_files(page);
  const SharedFeature real_rules = make_real_rules(page);
  const SharedFeature plan_check = make_plan_check(page);
  const SharedFeature import = make_import(page, plan_check);
  const SharedFeature split_offer = make_split_offer(page);
  links->set_carriers({assignments.get(), lessons.get(), play.get(), compare.get()});
  return {
      .all = {files,
              make_instances(page),
              make_editor(page, routes),
              make_stop_mover(page, routes),
              make_settings(page),
              import,
              real_rules,
              make_together(page, routes),
              make_safety(page),
              plan_check,
              inside,  // Before lessons: its screen must follow a scene before theirs does.
              lessons,
              assignments,  // Before links and saved work: after a reload, it goes on where it was.
              builder,
              play,
              compare,
              make_plan_exports(page),
              make_downloads(page),
              make_slides(page),
              make_video(page),
              links,
              make_embedding(page, *links),
              make_display(page),
              make_narrator(page),
              make_saved_work(page),  // Before the welcome, which starts only if this has nothing.
              split_offer,
              make_script_calls(page),
              make_welcome(page, *lessons),
              make_proofs(page),  // Its offers come last, and are the first to go.
              make_about(page)},
      // From the most particular to `files`, which takes whatever is left.
      .readers = {assignments, links, lessons, import, real_rules, plan_check, compare, split_offer, files}};
}

}  // namespace

std::unique_ptr<Page> make_page(Browser& browser) { return make_page(browser, list_features); }

}  // namespace hazroute::web
