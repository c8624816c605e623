#include "features/saved/state/autosave.hpp"

#include <algorithm>
#include <array>
#include <ctime>
#include <stdexcept>
#include <utility>

#include "io/instance_json.hpp"
#include "model/error.hpp"

namespace hazroute::web {
namespace {

// Holds the key of a work's place, or this prefix and a sample's id.
constexpr std::string_view last_key = "last";
constexpr std::string_view sample_prefix = "sample.";
constexpr std::string_view topic = "saved work";
constexpr double seconds_between_plans = 2;

RunSetup without_start(const RunSetup& setup) {
  return {{setup.spec.settings, setup.spec.seed, setup.spec.islands}, setup.limits};
}

// Small work is written in place, within a few milliseconds.
Where where_to_write(const Instance& instance) {
  constexpr std::size_t most_entries = 1000;
  constexpr std::size_t distances_per_entry = 10;
  std::size_t entries = instance.customers.size() +
                        (instance.distances.size() + instance.day.durations.size()) / distances_per_entry;
  for (const Customer& customer : instance.customers) entries += customer.items.size();
  return entries > most_entries ? Where::worker : Where::here;
}

std::string date_now() {
  const std::time_t now = std::time(nullptr);
  std::tm local{};
  std::array<char, 32> text{};
  return {text.data(), std::strftime(text.data(), text.size(), "%Y-%m-%d %H:%M", localtime_r(&now, &local))};
}

}  // namespace

bool Autosave::resume() {
  const std::string last = browser_.load(last_key).value_or("");
  const std::vector<Sample> samples =
      last.starts_with(sample_prefix) ? list_samples() : std::vector<Sample>();
  for (const Sample& sample : samples) {
    if (last.substr(sample_prefix.size()) != sample.id) continue;
    workspace_.open_sample(sample.id);
    return true;
  }
  if (list().empty()) return false;
  const auto named = std::find_if(list().begin(), list().end(), [&last](const StoredWork& one) {
    return WorkStore::key_of(one.place) == last;
  });
  const std::int32_t place = (named != list().end() ? *named : list().front()).place;
  try {
    open(place);
    return true;
  } catch (const InputError& error) {
    workspace_.notices().post(
        {Tone::error, "Your saved work could not be opened",
         "It is left as it is, under Saved work in the instance list. " + std::string(error.what()),
         std::string(topic), "Download it", [this, place] { download(place); }});
    return false;
  }
}

void Autosave::open(std::int32_t place) {
  flush();
  const std::optional<std::string> text = store_.text_at(place);
  if (!text)
    throw InputError("", "this work is no longer in the browser's storage",
                     "Another tab may have deleted it.");
  WorkRecord record = read_work(*text);
  workspace_.resume(std::move(record.subject), std::move(record.setup), record.plan);
  claims_[own_.subject().lineage] = {place, record.header.stamp};
  // What was just read need not be written again.
  seen_ = version_now();
  text_ = {own_.subject().instance, std::string(instance_text_of(*text)), record.header.stamp,
           record.header.date};
  report(true);
  browser_.store(last_key, WorkStore::key_of(place));
}

void Autosave::download(std::int32_t place) {
  const std::string text = store_.text_at(place).value_or("");
  const std::optional<WorkHeader> header = read_work_header(text);
  browser_.download(file_stem({.title = header ? header->title : "saved work"}) + ".json", "application/json",
                    instance_text_of(text));
}

void Autosave::erase(std::int32_t place) {
  flush();
  const std::optional<std::string> text = store_.text_at(place);
  if (!text) return;
  const std::int32_t lineage = place == current_place() ? own_.subject().lineage : 0;
  if (lineage != 0) failed_ = true;
  store_.erase(place);
  std::erase_if(claims_, [place](const auto& claim) { return claim.second.place == place; });
  const std::optional<WorkHeader> header = read_work_header(*text);
  workspace_.notices().post({Tone::news, "Deleted " + (header ? header->title : "the damaged work"), "",
                             "deleted work", "Put it back",
                             [this, text = *text, lineage] { put_back(text, lineage); }});
}

// `lineage` is that of the open work if this was its record, which it then becomes again.
void Autosave::put_back(const std::string& text, std::int32_t lineage) {
  const std::optional<std::int32_t> place = store_.free_place();
  if (!place || !store_.put(*place, text)) {
    return browser_.download("saved-work.json", "application/json", instance_text_of(text));
  }
  const std::optional<WorkHeader> header = read_work_header(text);
  if (lineage == 0 || !header || claims_[lineage].place != 0) return;
  claims_[lineage] = {*place, header->stamp, true};
  if (lineage != own_.subject().lineage || header->stamp != text_.stamp) return;
  browser_.store(last_key, WorkStore::key_of(*place));
  report(true);
}

std::int32_t Autosave::current_place() const {
  const auto claim = claims_.find(own_.subject().lineage);
  return claim != claims_.end() && own_.subject().sample.empty() ? claim->second.place : 0;
}

void Autosave::update() {
  if (own_.empty()) return;
  if (seen_.subject.instance != own_.subject().instance) {
    note_subject();
  } else if (current_place() != 0 && run_has_news()) {
    seen_ = version_now();
    due_ = true;
  }
  if (job_ && job_->ended()) finish_writing();
  if (due_ && !job_) start_writing(where_to_write(*seen_.subject.instance));
}

void Autosave::flush() {
  if (job_ || due_) start_writing(Where::here);
}

bool Autosave::run_has_news() const {
  if (without_start(own_.setup()) != seen_.setup) return true;
  const bool ended = !own_.run() || own_.run()->ended();
  if (!ended && seen_.plan && browser_.now() < seen_.time + seconds_between_plans) return false;
  const std::shared_ptr<const Plan> plan = own_.best_plan();
  return plan && plan != seen_.plan;
}

Autosave::Version Autosave::version_now() const {
  return {own_.subject(), own_.best_plan(), own_.best_record(), without_start(own_.setup()), browser_.now()};
}

void Autosave::note_subject() {
  const Subject& subject = own_.subject();
  const bool first = !seen_.subject.instance;
  // A later version of the same work makes an earlier one needless, but other work does not.
  if (subject.lineage != seen_.subject.lineage || !subject.sample.empty()) flush();
  seen_ = version_now();
  due_ = subject.sample.empty();
  if (due_) return;
  text_ = {subject.instance};
  if (!first) browser_.store(last_key, std::string(sample_prefix) + subject.sample);
}

// Of `seen_`, in place of any earlier version that is being written.
void Autosave::start_writing(Where where) {
  writing_ = seen_;
  due_ = false;
  const std::shared_ptr<const Instance>& instance = writing_.subject.instance;
  job_ = std::make_unique<RemoteJob<WorkTextJob>>(
      workspace_.pool(), WorkTextJob{instance, instance != text_.instance, writing_.plan, writing_.record},
      where);
  if (where == Where::worker) return;
  if (!job_->result()) throw std::runtime_error(std::exchange(job_, nullptr)->error());
  finish_writing();
}

void Autosave::finish_writing() {
  const std::unique_ptr<RemoteJob<WorkTextJob>> job = std::move(job_);
  if (!job->result()) return start_writing(Where::here);
  WorkText text = job->take_result();
  const bool instance_changed = !text.instance.empty();
  if (instance_changed) {
    text_ = {writing_.subject.instance, std::move(text.instance), "", date_now()};
    text_.stamp = stamp_of(text_.json);
  }
  store(std::exchange(writing_, {}), text.plan, instance_changed);
}

void Autosave::store(const Version& version, std::string_view plan_json, bool instance_changed) {
  const Subject& subject = version.subject;
  Claim& held = claims_[subject.lineage];
  Claim claim = held;
  if (!find_place(claim, instance_changed)) {
    if (instance_changed) report(false);
    return;
  }
  const std::int64_t latest = list().empty() || !list().front().header ? 0 : list().front().header->sequence;
  const WorkHeader header{subject.title,  subject_facts(*subject.instance),
                          subject.units,  latest + 1,
                          subject.edited, text_.stamp,
                          claim.stamp,    text_.date};
  const auto put = [&](std::string_view plan) {
    return store_.put(claim.place, write_work(header, version.setup, text_.json, plan));
  };
  // Short of room, the instance matters more than its plan.
  const bool stored = (version.plan && put(plan_json)) || ((instance_changed || !version.plan) && put(""));
  if (stored) held = {claim.place, text_.stamp, true};
  if (stored && instance_changed) browser_.store(last_key, WorkStore::key_of(claim.place));
  if (stored || instance_changed) report(stored);
}

// Returns false if there is none, or if only a plan is new and its place now holds another tab's work.
bool Autosave::find_place(Claim& claim, bool instance_changed) {
  if (claim.place != 0) {
    const std::optional<std::string> text = store_.text_at(claim.place);
    const std::optional<WorkHeader> there = text ? read_work_header(*text) : std::nullopt;
    if (there && there->stamp == claim.stamp) return true;
    if (!instance_changed) return false;
    if (there) {
      workspace_.notices().news("Saved as a copy",
                                "Another tab has changed this work too. Both are in the instance list.");
    }
  }
  // A file that is opened again takes the place of its earlier copy.
  store_.forget();
  const auto same = std::find_if(list().begin(), list().end(), [this](const StoredWork& one) {
    return one.header && !one.header->edited && one.header->stamp == text_.stamp;
  });
  claim = {same != list().end() ? same->place : store_.free_place().value_or(0)};
  return claim.place != 0;
}

// Two tabs can write one place at the same instant, each unaware of the other. The one that lost saves again.
void Autosave::storage_changed(std::string_view key) {
  store_.forget();
  const std::int32_t place = current_place();
  if (place == 0 || key != WorkStore::key_of(place) || text_.instance != own_.subject().instance) return;
  const Claim& claim = claims_[own_.subject().lineage];
  const std::optional<WorkHeader> there = read_work_header(store_.text_at(place).value_or(""));
  if (!there) {
    failed_ = true;
  } else if (claim.written && there->stamp != claim.stamp && there->follows != claim.stamp) {
    text_.instance.reset();
    seen_ = version_now();
    due_ = true;
    flush();
  } else if (there->stamp != claim.stamp) {
    claims_[own_.subject().lineage].written = false;
  }
}

void Autosave::report(bool stored) {
  failed_ = !stored;
  if (stored && std::exchange(warned_, false)) workspace_.notices().dismiss(topic);
  if (stored || !own_.subject().edited || std::exchange(warned_, true)) return;
  workspace_.notices().post({Tone::error, "Your work is not being saved",
                             "This browser's storage is full or blocked. Download the instance to keep it, "
                             "or delete older saved work.",
                             std::string(topic), "Download it", [this] {
                               browser_.download(file_stem(own_.subject()) + ".json", "application/json",
                                                 write_instance_json(own_.instance()));
                             }});
}

}  // namespace hazroute::web
