#include "features/compare/state/comparison.hpp"

#include <utility>

#include "features/compare/state/paper_tables.hpp"
#include "features/compare/state/run_words.hpp"
#include "features/compare/state/study_tables.hpp"

namespace hazroute::web {

void Comparison::open_tab(CompareTab opened) {
  tab = opened;
  if (tab == CompareTab::runs) return pair.take_up_screen();
  if (study() != nullptr) return;
  if (const std::vector<KeptLink> all = studies_.all(); !all.empty()) reopen(all.front());
}

void Comparison::reopen(const KeptLink& one) {
  studies_.reopen(one);
  fill_in_form();
}

void Comparison::show_guest(std::unique_ptr<Study> linked) {
  link_ = linked ? std::optional(viewer.guest()) : std::nullopt;
  studies_.show_guest(std::move(linked));
  fill_in_form();
}

void Comparison::fill_in_form() {
  if (study() == nullptr) return;
  form.describe(StudyInstances{study()->instances(), study()->family()});
  form.describe(study()->design());
}

void Comparison::start_study() {
  studies_.add(std::make_unique<Study>(viewer.pool(), form.instances(viewer.subject()),
                                       form.design(viewer.instance(), viewer.setup().spec.settings)));
  study()->start();
}

void Comparison::propose_pair() {
  if (!pair.whole()) return;
  const Settings& first = pair.run(0)->setup().spec.settings;
  const Settings& second = pair.run(1)->setup().spec.settings;
  const bool namesakes = settings_name(first) == settings_name(second);
  form.choose_source(InstanceSource::on_screen);
  form.kind = StudyKind::given;
  form.given = design_of_two({settings_name(first) + (namesakes ? " (A)" : ""), first},
                             {settings_name(second) + (namesakes ? " (B)" : ""), second});
}

void Comparison::update() {
  if (link_ && !link_->present()) show_guest(nullptr);
  pair.update();
  studies_.update();
}

bool Comparison::has_results() const {
  if (tab == CompareTab::runs) return pair.whole() && pair.run(0)->best() && pair.run(1)->best();
  return study() != nullptr && (!study()->single() || study()->report().seeds > 0);
}

std::string Comparison::file_stem() const {
  if (tab == CompareTab::runs) return web::file_stem(pair.run(0)->subject()) + "-runs";
  return study()->single() ? web::file_stem(study()->subject()) + "-study" : "study";
}

std::string Comparison::csv() const {
  return table_csv(tab == CompareTab::runs ? curves_table(*pair.run(0), *pair.run(1)) : runs_table(*study()));
}

std::string Comparison::latex() const {
  if (tab == CompareTab::runs) return tables_latex(std::array{pair_table(*pair.run(0), *pair.run(1))});
  std::vector<FigureTable> tables = summary_tables(*study());
  for (FigureTable& table : paper_tables(*study())) {
    table.note += (table.note.empty() ? "" : " ") + paper_tables_credit(*study());
    tables.push_back(std::move(table));
  }
  return tables_latex(tables);
}

}  // namespace hazroute::web
