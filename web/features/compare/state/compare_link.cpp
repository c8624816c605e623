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
constexpr std::int32_t version = 1;
constexpr std::int32_t most_improvements = 1'000'000;
constexpr double dearest = 1e18;

[[noreturn]] void refuse_newer_link() {
  throw InputError("", "This comparison was made by a newer hazroute",
                   "Reload the page, or open the link where it was made.");
}

LinkWriter start_section(CompareTab tab) {
  LinkWriter out;
  out.number(version);
  out.number(static_cast<std::int64_t>(tab));
  return out;
}

Link with_section(Link link, LinkWriter& out) {
  link.sections[section] = out.take();
  return link;
}

// Its tab, and a reader of what follows.
std::pair<CompareTab, LinkReader> open_section(const Link& link) {
  const auto found = link.sections.find(section);
  if (found == link.sections.end()) refuse_damaged_link();
  LinkReader in(found->second);
  if (in.number(most_work) != version) refuse_newer_link();
  const auto tab = static_cast<CompareTab>(in.count(static_cast<std::int32_t>(CompareTab::batch)));
  return {tab, in};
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
  LinkWriter out = start_section(CompareTab::runs);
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

Design take_design(LinkReader& in, const Instance& instance) {
  Design design{in.text()};
  design.variants.resize(in.count(most_variants));
  for (Variant& variant : design.variants) {
    variant.name = in.text();
    variant.settings = known_run(in, instance).spec.settings;
  }
  design.factors.resize(in.count(most_variants));
  for (std::string& factor : design.factors) factor = in.text();
  design.seeds = in.count(most_seeds);
  design.first_seed = take_seed(in);
  if (const std::int64_t work = in.number(most_work); work > 0) design.work = work;
  if (design.variants.size() < 2 || design.seeds == 0) refuse_damaged_link();
  return design;
}

}  // namespace

Link link_to(const Experiment& experiment) {
  LinkWriter out = start_section(CompareTab::experiment);
  const Design& design = experiment.design();
  out.text(design.question);
  out.number(count_of(design.variants));
  for (const Variant& variant : design.variants) {
    out.text(variant.name);
    put_run(out, *experiment.subject().instance, {.spec = {variant.settings}});
  }
  out.number(count_of(design.factors));
  for (const std::string& factor : design.factors) out.text(factor);
  out.number(design.seeds);
  out.number(design.first_seed);
  out.number(design.work.value_or(0));
  out.real(experiment.target_share());
  put_outcomes(out, experiment.trials().outcomes());
  Link link = link_of(experiment.subject());
  link.run = RunRecord{.spec = trial_spec(design, 0), .work = experiment.outcomes().front().work};
  return with_section(std::move(link), out);
}

// Which benchmark a file is, is found again from its content.
Link link_to(const Batch& batch) {
  LinkWriter out = start_section(CompareTab::batch);
  const BatchOptions& options = batch.options();
  out.text(preset_name(options.preset));
  out.number(options.seed);
  out.number(options.tuned_work);
  out.number(options.conflicts ? 1 : 0);
  out.number(count_of(batch.files()));
  for (const BatchFile& file : batch.files()) {
    out.text(file.name);
    out.number(file.instance ? 1 : 0);
    file.instance ? put_instance(out, *file.instance) : out.text(file.error);
  }
  put_outcomes(out, batch.trials().outcomes());
  return with_section({}, out);
}

Link link_to(const Comparison& comparison) {
  if (comparison.tab == CompareTab::runs) return link_to_pair(comparison.pair);
  return comparison.tab == CompareTab::experiment ? link_to(*comparison.experiment())
                                                  : link_to(*comparison.batch());
}

std::unique_ptr<Experiment> experiment_in(const Link& link, WorkerPool& pool) {
  auto [tab, in] = open_section(link);
  if (tab != CompareTab::experiment) refuse_damaged_link();
  const Subject subject = subject_of(link);
  auto experiment = std::make_unique<Experiment>(pool, subject, take_design(in, *subject.instance));
  const double target = in.real();
  if (target < 0 || target > widest_target) refuse_damaged_link();
  experiment->choose_target(target);
  experiment->claim(take_outcomes(in, trial_count(experiment->design())));
  return experiment;
}

std::unique_ptr<Batch> batch_in(const Link& link, WorkerPool& pool) {
  auto [tab, in] = open_section(link);
  if (tab != CompareTab::batch) refuse_damaged_link();
  const BatchOptions options{preset_named(in.text()), take_seed(in), in.number(most_work), in.flag()};
  std::vector<BatchFile> files(in.count(most_batch_files));
  for (BatchFile& file : files) {
    std::string name = in.text();
    file = in.flag() ? batch_file(std::move(name), take_instance(in)) : BatchFile{name, nullptr, in.text()};
  }
  if (std::none_of(files.begin(), files.end(), [](const BatchFile& one) { return one.instance; }))
    refuse_damaged_link();
  Outcomes outcomes = take_outcomes(in, count_of(files));
  auto batch = std::make_unique<Batch>(pool, std::move(files), options);
  batch->trials().claim(std::move(outcomes));
  return batch;
}

bool open_comparison(const Link& link, Comparison& comparison, const std::function<void(const Link&)>& show) {
  if (!link.sections.contains(section)) return false;
  auto [tab, in] = open_section(link);
  if (tab == CompareTab::runs) {
    open_pair(in, link, comparison, show);
  } else if (tab == CompareTab::experiment) {
    std::unique_ptr<Experiment> experiment = experiment_in(link, comparison.viewer.pool());
    show(link);
    comparison.show_guests(std::move(experiment), nullptr);
  } else {
    std::unique_ptr<Batch> batch = batch_in(link, comparison.viewer.pool());
    const std::vector<BatchFile>& files = batch->files();
    const auto first =
        std::find_if(files.begin(), files.end(), [](const BatchFile& one) { return one.instance; });
    show(link_of(subject_of(*first->instance)));
    comparison.show_guests(nullptr, std::move(batch));
  }
  comparison.tab = tab;
  return true;
}

}  // namespace hazroute::web
