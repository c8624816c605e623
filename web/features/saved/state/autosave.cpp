#include "features/saved/state/autosave.hpp"

#include <algorithm>
#include <array>
#include <ctime>

#include "io/instance_json.hpp"
#include "io/plan_json.hpp"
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
  const std::optional<std::string> text = store_.text_at(place);
  if (!text)
    throw InputError("", "this work is no longer in the browser's storage",
                     "Another tab may have deleted it.");
  WorkRecord record = read_work(*text);
  workspace_.resume(std::move(record.subject), std::move(record.setup), record.plan);
  claims_[own_.subject().lineage] = {place, record.header.stamp};
  // What was just read need not be written again.
  seen_ = {own_.subject().instance, std::string(instance_text_of(*text)),
           record.header.stamp,     record.header.date,
           own_.best_plan(),        without_start(own_.setup())};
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
  if (lineage != own_.subject().lineage || header->stamp != seen_.stamp) return;
  browser_.store(last_key, WorkStore::key_of(*place));
  report(true);
}

std::int32_t Autosave::current_place() const {
  const auto claim = claims_.find(own_.subject().lineage);
  return claim != claims_.end() && own_.subject().sample.empty() ? claim->second.place : 0;
}

void Autosave::update() {
  if (own_.empty()) return;
  if (seen_.instance != own_.subject().instance) {
    note_subject();
  } else if (current_place() != 0 && run_has_news()) {
    save(false);
  }
}

bool Autosave::run_has_news() const {
  if (without_start(own_.setup()) != seen_.setup) return true;
  const bool ended = !own_.run() || own_.run()->ended();
  if (!ended && seen_.plan && browser_.now() < seen_.time + seconds_between_plans) return false;
  const std::shared_ptr<const Plan> plan = own_.best_plan();
  return plan && plan != seen_.plan;
}

void Autosave::note_subject() {
  const Subject& subject = own_.subject();
  const bool first = !seen_.instance;
  seen_ = {subject.instance};
  if (subject.sample.empty()) {
    seen_.instance_json = write_instance_json(*subject.instance);
    seen_.stamp = stamp_of(seen_.instance_json);
    seen_.date = date_now();
    save(true);
  } else if (!first) {
    browser_.store(last_key, std::string(sample_prefix) + subject.sample);
  }
}

void Autosave::save(bool instance_changed) {
  const Subject& subject = own_.subject();
  seen_.plan = own_.best_plan();
  seen_.setup = without_start(own_.setup());
  seen_.time = browser_.now();
  Claim& held = claims_[subject.lineage];
  Claim claim = held;
  if (!find_place(claim, instance_changed)) {
    if (instance_changed) report(false);
    return;
  }
  const std::int64_t latest = list().empty() || !list().front().header ? 0 : list().front().header->sequence;
  const WorkHeader header{subject.title,  subject_facts(*subject.instance),
                          subject.units,  latest + 1,
                          subject.edited, seen_.stamp,
                          claim.stamp,    seen_.date};
  const auto put = [&](std::string_view plan) {
    return store_.put(claim.place, write_work(header, seen_.setup, seen_.instance_json, plan));
  };
  // Short of room, the instance matters more than its plan.
  const bool stored =
      (seen_.plan && put(write_plan_json(own_.instance(), *seen_.plan, own_.best_record()))) ||
      ((instance_changed || !seen_.plan) && put(""));
  if (stored) held = {claim.place, seen_.stamp, true};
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
    return one.header && !one.header->edited && one.header->stamp == seen_.stamp;
  });
  claim = {same != list().end() ? same->place : store_.free_place().value_or(0)};
  return claim.place != 0;
}

// Two tabs can write one place at the same instant, each unaware of the other. The one that lost saves again.
void Autosave::storage_changed(std::string_view key) {
  store_.forget();
  const std::int32_t place = current_place();
  if (place == 0 || key != WorkStore::key_of(place) || seen_.instance != own_.subject().instance) return;
  const Claim& claim = claims_[own_.subject().lineage];
  const std::optional<WorkHeader> there = read_work_header(store_.text_at(place).value_or(""));
  if (!there) {
    failed_ = true;
  } else if (claim.written && there->stamp != claim.stamp && there->follows != claim.stamp) {
    save(true);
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
