#include "features/compare/state/compare_link.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "features/links/state/screen_link.hpp"
#include "io/link/sections.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"

namespace hazroute::web {
namespace {

constexpr const char* section = "compare";
constexpr std::int32_t most_improvements = 1'000'000;
constexpr double dearest = 1e18;

[[noreturn]] void refuse_newer_link() {
  throw InputError("", "This comparison was made by a newer hazroute",
                   "Reload the page, or open the link where it was made.");
}

// The section starts with a version and one of these. A study is version 2; the two kinds before it are only
// read.
enum class Kind : std::uint8_t { runs, experiment, batch, study };

std::int32_t version_of(Kind kind) { return kind == Kind::study ? 2 : 1; }

LinkWriter start_section(Kind kind) {
  LinkWriter out;
  out.number(version_of(kind));
  out.number(static_cast<std::int64_t>(kind));
  return out;
}

Link with_section(Link link, LinkWriter& out) {
  link.sections[section] = out.take();
  return link;
}

// Its kind, and a reader of what follows.
std::pair<Kind, LinkReader> open_section(const Link& link) {
  const auto found = link.sections.find(section);
  if (found == link.sections.end()) refuse_damaged_link();
  LinkReader in(found->second);
  if (in.number(most_work) > version_of(Kind::study)) refuse_newer_link();
  const auto kind = static_cast<Kind>(in.count(static_cast<std::int32_t>(Kind::study)));
  return {kind, in};
}

RunRecord known_run(LinkReader& in, const Instance& instance) {
  std::optional<RunRecord> run = take_run(in, instance);
  if (!run) refuse_newer_link();
  return std::move(*run);
}

std::uint32_t take_seed(LinkReader& in) {
  return static_cast<std::uint32_t>(in.number(std::numeric_limits<std::uint32_t>::max()));
}

double take_cost(LinkReader& in) {
  const double cost = in.real();
  if (cost < 0 || cost > dearest) refuse_damaged_link();
  return cost;
}

void put_outcomes(LinkWriter& out, const Outcomes& outcomes) {
  for (const std::optional<Outcome>& outcome : outcomes) {
    out.number(outcome ? 1 : 0);
    if (!outcome) continue;
    out.text(outcome->error);
    out.real(outcome->cost);
    out.number(outcome->vehicles);
    out.number(outcome->excess_vehicles);
    out.number(outcome->work);
    out.number(std::llround(outcome->seconds * 1000));
    out.number(count_of(outcome->improvements));
    for (std::int64_t before = 0; const Improvement& one : outcome->improvements) {
      out.number(one.work - std::exchange(before, one.work));
      out.real(one.cost);
    }
  }
}

Outcomes take_outcomes(LinkReader& in, std::int32_t count) {
  Outcomes outcomes(count);
  for (std::optional<Outcome>& outcome : outcomes) {
    if (!in.flag()) continue;
    outcome = Outcome{.error = in.text()};
    outcome->cost = take_cost(in);
    outcome->vehicles = in.count(limits::customers);
    outcome->excess_vehicles = in.count(outcome->vehicles);
    outcome->work = in.number(most_work);
    outcome->seconds = static_cast<double>(in.number(most_work)) / 1000;
    std::int64_t work = 0;
    for (std::int32_t left = in.count(most_improvements); left > 0; --left) {
      work += in.number(most_work - work);
      outcome->improvements.push_back({work, take_cost(in)});
    }
  }
  return outcomes;
}

// Run A is the link's own. Of B it adds the subject, if that is another one, the record and the plan.
Link link_to_pair(const RunPair& pair) {
  LinkWriter out = start_section(Kind::runs);
  const auto [first, second] = pair.shared().value();
  out.number(std::llround(pair.position() * pair_positions));
  const bool same = *first.subject.instance == *second.subject.instance;
  out.number(same ? 1 : 0);
  if (!same) {
    put_instance(out, *second.subject.instance);
    out.text(second.subject.title);
    out.text(second.subject.units.distance);
  }
  put_run(out, *second.subject.instance, second.record);
  put_plan(out, *second.subject.instance, second.best);
  Link link = link_of(first.subject);
  link.run = first.record;
  link.best = first.best;
  return with_section(std::move(link), out);
}

void open_pair(LinkReader& in, Link link, Comparison& comparison,
               const std::function<void(const Link&)>& show) {
  if (link.run_unknown) refuse_newer_link();
  if (!link.run || !link.best) refuse_damaged_link();
  const double position = static_cast<double>(in.count(pair_positions)) / pair_positions;
  const SharedRun first{subject_of(link), *link.run, *link.best};
  SharedRun second{first.subject};
  if (!in.flag()) {
    Instance instance = take_instance(in);
    std::string title = in.text();
    second.subject = subject_of(std::move(instance), {.distance = in.text()});
    second.subject.title = std::move(title);
  }
  second.record = known_run(in, *second.subject.instance);
  second.best = take_plan(in, *second.subject.instance);
  link.run.reset();  // The pair replays it.
  show(link);
  comparison.pair.open_shared({first, second}, position);
}

void put_design(LinkWriter& out, const Design& design) {
  out.text(design.question);
  out.number(count_of(design.variants));
  for (const Variant& variant : design.variants) {
    out.text(variant.name);
    put_run(out, {}, {.spec = {variant.settings}});
  }
  out.number(count_of(design.factors));
  for (const std::string& factor : design.factors) out.text(factor);
  out.number(design.seeds);
  out.number(design.first_seed);
  out.number(design.work.value_or(0));
  out.number(design.add_hazards ? 1 : 0);
  for (const Variant& variant : design.variants) {
    const InstanceOptions& options = variant.options;
    for (const bool on : {options.rotation, options.unloading_order, options.safety_distance.has_value()})
      out.number(on ? 1 : 0);
    if (options.safety_distance) out.number(options.safety_distance->raw());
  }
}

Design take_design(LinkReader& in, Kind kind) {
  Design design{in.text()};
  design.variants.resize(in.count(most_variants));
  for (Variant& variant : design.variants) {
    variant.name = in.text();
    variant.settings = known_run(in, {}).spec.settings;
  }
  design.factors.resize(in.count(most_variants));
  for (std::string& factor : design.factors) factor = in.text();
  design.seeds = in.count(most_seeds);
  design.first_seed = take_seed(in);
  if (const std::int64_t work = in.number(most_work); work > 0) design.work = work;
  if (design.variants.empty() || design.seeds == 0) refuse_damaged_link();
  if (kind == Kind::experiment) return design;
  design.add_hazards = in.flag();
  for (Variant& variant : design.variants) {
    variant.options = {in.flag(), in.flag()};
    if (in.flag()) variant.options.safety_distance = Length(in.number(limits::length.raw()));
  }
  return design;
}

// A family's instances are stored too, so that a later generator cannot change them.
void put_instances(LinkWriter& out, const Study& study) {
  out.number(count_of(study.instances()));
  for (const StudyInstance& one : study.instances()) {
    out.text(one.file);
    out.number(one.subject.instance ? 1 : 0);
    one.subject.instance ? put_instance(out, *one.subject.instance) : out.text(one.error);
    out.text(one.name);
    out.text(one.subject.title);
  }
  out.number(study.family() ? count_of(study.family()->values) : 0);
  if (!study.family()) return;
  out.number(static_cast<std::int64_t>(study.family()->property));
  for (const std::int32_t value : study.family()->values) out.number(value);
  out.number(study.family()->customers);
}

// Which benchmark a file is, is found again from its content.
StudyInstances take_instances(LinkReader& in, Kind kind) {
  StudyInstances instances;
  instances.all.resize(in.count(most_study_instances));
  for (StudyInstance& one : instances.all) {
    const std::string file = in.text();
    one = in.flag() ? study_instance(file, take_instance(in)) : StudyInstance{file, file, {}, in.text()};
    if (kind == Kind::batch) continue;
    one.name = in.text();
    one.subject.title = in.text();
  }
  if (std::none_of(instances.all.begin(), instances.all.end(),
                   [](auto& one) { return one.subject.instance; }))
    refuse_damaged_link();
  const std::int32_t values = kind == Kind::batch ? 0 : in.count(count_of(instances.all));
  if (values == 0) return instances;
  Family family{.property = static_cast<Property>(in.index(count_of(property_ranges))),
                .copies = count_of(instances.all) / values};
  while (count_of(family.values) < values) family.values.push_back(in.count(family.range().high));
  family.customers = in.count(property_ranges.front().high);
  instances.family = std::move(family);
  return instances;
}

// A batch ran one preset once on each file. Only tuned had a limit on work.
Design take_batch_design(LinkReader& in) {
  const Preset preset = preset_named(in.text());
  StudyForm form = form_for_files({});
  form.base = preset == Preset::tuned ? BaseSettings::tuned : BaseSettings::paper;
  form.equal_work = preset == Preset::tuned;
  form.first_seed = take_seed(in);
  form.work = in.number(most_work);
  form.add_hazards = in.flag();
  return form.design({}, {});
}

// Its first instance; with its first run, if that is the only instance and the run left it as it is.
Link link_behind(const Study& study) {
  Link link = link_of(study.subject());
  if (study.single() && !study.outcomes().empty() &&
      study.subject_of(0, 0).instance == study.subject().instance)
    link.run = RunRecord{.spec = trial_spec(study.design(), 0), .work = study.outcomes().front().work};
  return link;
}

}  // namespace

Link link_to(const Study& study) {
  LinkWriter out = start_section(Kind::study);
  put_design(out, study.design());
  put_instances(out, study);
  out.real(study.target_share());
  put_outcomes(out, study.trials().outcomes());
  return with_section({}, out);
}

Link link_to(const Comparison& comparison) {
  return comparison.tab == CompareTab::runs ? link_to_pair(comparison.pair) : link_to(*comparison.study());
}

std::unique_ptr<Study> study_in(const Link& link, WorkerPool& pool) {
  auto [kind, in] = open_section(link);
  if (kind == Kind::runs) refuse_damaged_link();
  Design design = kind == Kind::batch ? take_batch_design(in) : take_design(in, kind);
  StudyInstances instances = kind == Kind::experiment ? StudyInstances{{study_instance(subject_of(link))}}
                                                      : take_instances(in, kind);
  auto study = std::make_unique<Study>(pool, std::move(instances), std::move(design));
  if (kind != Kind::batch) {
    const double target = in.real();
    if (target < 0 || target > widest_target) refuse_damaged_link();
    study->choose_target(target);
  }
  Outcomes outcomes = take_outcomes(in, count_of(study->trials().outcomes()));
  for (std::optional<Outcome>& outcome : outcomes) {
    // A batch had them, but only a study of one instance has a time to target.
    if (outcome && !study->single()) outcome->improvements.clear();
  }
  study->claim(std::move(outcomes));
  return study;
}

bool open_comparison(const Link& link, Comparison& comparison, const std::function<void(const Link&)>& show) {
  if (!link.sections.contains(section)) return false;
  auto [kind, in] = open_section(link);
  if (kind == Kind::runs) {
    open_pair(in, link, comparison, show);
  } else {
    std::unique_ptr<Study> study = study_in(link, comparison.viewer.pool());
    show(link_behind(*study));
    comparison.show_guest(std::move(study));
  }
  comparison.tab = kind == Kind::runs ? CompareTab::runs : CompareTab::study;
  return true;
}

}  // namespace hazroute::web
