#include "features/assignments/state/homework.hpp"

#include <algorithm>
#include <utility>

#include "model/error.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute::web::assignments {
namespace {

constexpr std::size_t most_kept_attempts = 60;
constexpr const char* unfinished_title = "unfinished";

std::optional<Attempt> read_kept(const KeptLink& kept) {
  try {
    return attempt_of(read_link(kept.fragment));
  } catch (const InputError&) {
    return std::nullopt;  // A later version's. It stays in the list.
  }
}

// The teacher's table names a damaged one.
Plan plan_or_none(const Challenge& game, std::string_view answer) {
  try {
    return answer_plan(game, answer);
  } catch (const InputError&) {
    return {};
  }
}

}  // namespace

void Homework::open(Attempt attempt, std::string kept_as) {
  update();
  attempt_ = std::move(attempt);
  kept_as_ = std::move(kept_as);
  own_ = true;
  variants_.clear();
  matches_.clear();
  marks_.clear();
  if (!attempt_.assignment) return;
  attempt_.answers.resize(attempt_.assignment->steps.size());
  for (std::int32_t step = 0; step < count_of(attempt_.answers); ++step) {
    const std::optional<Question>& question = attempt_.assignment->steps[step].question;
    if (!question || (question->varies() && attempt_.name.empty() && !attempt_.handed_in)) continue;
    const QuestionVariant& variant = variants_[step] = variant_of(*question, attempt_.name);
    if (!variant.game) continue;
    const Plan plan = plan_or_none(*variant.game, attempt_.answers[step]);
    const auto match = std::make_shared<Match>(pool_, *variant.game, plan);
    matches_[step] = {match, match->hand().plan()};
  }
  mark();
}

bool Homework::resume(const lessons::Lesson& assignment, const std::optional<std::string>& name) {
  for (const KeptLink& kept : store_.all()) {
    std::optional<Attempt> attempt = read_kept(kept);
    if (!attempt || attempt->assignment->id != assignment.id ||
        (name && name_key(*name) != name_key(attempt->name)))
      continue;
    attempt->assignment = attempt_.assignment;
    open(std::move(*attempt), kept.fragment);
    return true;
  }
  return false;
}

void Homework::take_up(const SharedLesson& assignment) {
  open({assignment}, "");
  resume(*assignment, std::nullopt);
}

void Homework::look_at(Attempt attempt) {
  attempt.handed_in = true;
  open(std::move(attempt), "");
  own_ = false;
}

const QuestionVariant* Homework::variant(std::int32_t step) const {
  const auto found = variants_.find(step);
  return found == variants_.end() ? nullptr : &found->second;
}

std::shared_ptr<Match> Homework::match(std::int32_t step) const {
  const auto found = matches_.find(step);
  return found == matches_.end() ? nullptr : found->second.first;
}

void Homework::set_name(std::string_view name) {
  if (!own_ || !attempt_.assignment || name_key(name).empty()) return;
  update();
  const std::string typed(trimmed(name));
  const SharedLesson assignment = attempt_.assignment;
  if (name_key(typed) != name_key(attempt_.name) && !resume(*assignment, typed)) {
    // Answers that do not depend on the name come along, unless they are another's finished work.
    Attempt next{assignment, typed, attempt_.answers};
    for (std::size_t step = 0; step < next.answers.size(); ++step) {
      const std::optional<Question>& question = assignment->steps[step].question;
      if (attempt_.handed_in || (question && question->varies())) next.answers[step].clear();
    }
    open(std::move(next), attempt_.name.empty() ? kept_as_ : "");
  }
  if (!attempt_.handed_in) attempt_.name = typed;
  keep();
}

void Homework::answer(std::int32_t step, std::string text) {
  if (attempt_.handed_in || variant(step) == nullptr || attempt_.answers[step] == text) return;
  attempt_.answers[step] = std::move(text);
  keep();
}

bool Homework::busy() const {
  return std::any_of(matches_.begin(), matches_.end(),
                     [](auto& entry) { return entry.second.first->hand().packing(); });
}

void Homework::hand_in() {
  if (attempt_.name.empty())
    throw InputError("Your name", "it is empty", "The teacher's table lists attempts by name.");
  update();
  attempt_.handed_in = true;
  if (own_) keep();
  mark();
}

void Homework::mark() {
  marks_.clear();
  if (!attempt_.handed_in) return;
  for (const auto& [step, variant] : variants_)
    marks_.push_back(mark_answer(variant, attempt_.answers[step], solver_));
}

std::vector<Attempt> Homework::kept() const {
  std::vector<Attempt> attempts;
  for (const KeptLink& link : store_.all()) {
    if (std::optional<Attempt> attempt = read_kept(link)) attempts.push_back(std::move(*attempt));
  }
  return attempts;
}

void Homework::update() {
  for (auto& [step, entry] : matches_) {
    auto& [match, answered] = entry;
    match->update();
    if (match->hand().plan() == answered) continue;
    answered = match->hand().plan();
    answer(step, plan_answer(match->challenge(), answered));
  }
}

void Homework::keep() {
  const bool begun =
      std::any_of(attempt_.answers.begin(), attempt_.answers.end(), [](auto& one) { return !one.empty(); });
  const KeptLink link{"#" + link_fragment(link_to(attempt_)),
                      begun && !attempt_.handed_in ? unfinished_title : ""};
  store_.put_first(link, kept_as_, most_kept_attempts);
  kept_as_ = link.fragment;
  has_unfinished_ = latest_is_unfinished();
}

bool Homework::latest_is_unfinished() const {
  const std::vector<KeptLink> links = store_.all();
  return !links.empty() && links.front().title == unfinished_title;
}

}  // namespace hazroute::web::assignments
