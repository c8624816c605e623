#include "features/assignments/state/class_table.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "io/csv_writer.hpp"
#include "io/numbers.hpp"
#include "model/error.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute::web::assignments {
namespace {

// An attempt is written anew, so that it is the same text however mail has wrapped it. A link with a title
// could not be read, and the title says why.
KeptLink kept_form(std::string_view text) {
  const std::string first_word(words_of(text).front());
  try {
    const std::optional<Attempt> attempt = attempt_of(read_link(text));
    if (!attempt) return {first_word, "This link holds no attempt"};
    return {"#" + link_fragment(link_to(*attempt))};
  } catch (const InputError& error) {
    return {first_word, error.cause()};
  }
}

void add_new(std::vector<KeptLink>& links, const KeptLink& link) {
  const auto same = [&link](const KeptLink& one) { return one.fragment == link.fragment; };
  if (std::none_of(links.begin(), links.end(), same)) links.push_back(link);
}

// The rows of one name stand together, in the order in which they came.
void remark_on_namesakes(std::vector<ClassRow>& rows) {
  std::map<std::string, std::int32_t> counts;
  for (const ClassRow& row : rows) ++counts[name_key(row.attempt.name)];
  std::map<std::string, std::int32_t> seen;
  for (ClassRow& row : rows) {
    const std::string name = name_key(row.attempt.name);
    if (row.attempt.assignment && counts[name] > 1)
      row.remark = "Attempt " + std::to_string(++seen[name]) + " of " + std::to_string(counts[name]) +
                   " under this name";
  }
}

}  // namespace

std::vector<std::string_view> links_in(std::string_view text) {
  std::vector<std::string_view> links;
  for (std::size_t start = text.find('#'); start != std::string_view::npos;) {
    const std::size_t next = text.find('#', start + 1);
    // Reading a link stops at its end by itself, and passes over the line breaks that mail puts in.
    if (is_link(text.substr(start, next - start))) links.push_back(text.substr(start, next - start));
    start = next;
  }
  return links;
}

bool holds_attempt(std::string_view text) {
  const std::vector<std::string_view> links = links_in(text);
  return std::any_of(links.begin(), links.end(),
                     [](std::string_view link) { return kept_form(link).title.empty(); });
}

const ClassRow& ClassTable::read(const KeptLink& link) {
  const auto [entry, is_new] = read_.try_emplace(link.fragment, ClassRow{.remark = link.title});
  ClassRow& row = entry->second;
  if (!is_new || !link.title.empty()) return row;
  try {
    row.attempt = attempt_of(read_link(link.fragment)).value_or(Attempt());
  } catch (const InputError& error) {
    row.remark = error.cause();
  }
  return row;
}

bool ClassTable::is_on_show(const ClassRow& row) const {
  return !row.attempt.assignment || row.attempt.assignment->id == shown_id_;
}

const ClassAssignment* ClassTable::shown() const {
  const auto found =
      std::find_if(assignments_.begin(), assignments_.end(),
                   [this](const ClassAssignment& one) { return one.assignment->id == shown_id_; });
  return found == assignments_.end() ? nullptr : &*found;
}

void ClassTable::count_attempt(const SharedLesson& assignment) {
  std::int32_t namesakes = 0;
  for (ClassAssignment& known : assignments_) {
    if (known.assignment->id == assignment->id) {
      ++known.attempts;
      return;
    }
    if (known.assignment->title == assignment->title) ++namesakes;
  }
  const std::string version = namesakes == 0 ? "" : " (version " + std::to_string(namesakes + 1) + ")";
  assignments_.push_back({assignment, assignment->title + version, 1});
}

void ClassTable::load() {
  const std::vector<KeptLink> links = store_.all();
  assignments_.clear();
  std::string latest_id;
  for (const KeptLink& link : links) {
    const SharedLesson& assignment = read(link).attempt.assignment;
    if (!assignment) continue;
    count_attempt(assignment);
    latest_id = assignment->id;
  }
  if (shown() == nullptr) shown_id_ = latest_id;
  rows_.clear();
  for (std::int32_t number = 1; number <= count_of(links); ++number) {
    if (!is_on_show(read(links[number - 1]))) continue;
    ClassRow& row = rows_.emplace_back(read(links[number - 1]));
    if (!row.attempt.assignment) row.attempt.name = "Link " + std::to_string(number);
  }
  const auto place = [](const ClassRow& row) {
    return std::tuple(!row.attempt.assignment, unaccented_key(row.attempt.name));
  };
  std::stable_sort(rows_.begin(), rows_.end(), [&place](auto& a, auto& b) { return place(a) < place(b); });
  remark_on_namesakes(rows_);
  mark();
}

void ClassTable::mark() {
  for (ClassRow& row : rows_) {
    if (!row.attempt.assignment || (!row.marks.empty() && !total_of(row.marks).pending)) continue;
    row.marks.clear();
    for (std::size_t step = 0; step < row.attempt.answers.size(); ++step) {
      if (const std::optional<Question>& question = row.attempt.assignment->steps[step].question)
        row.marks.push_back(
            mark_answer(variant_of(*question, row.attempt.name), row.attempt.answers[step], solver_));
    }
  }
}

void ClassTable::add(std::string_view text) {
  std::vector<KeptLink> links = store_.all();
  std::map<std::string, std::int32_t> votes;
  for (const std::string_view found : links_in(text)) {
    const KeptLink link = kept_form(found);
    add_new(links, link);
    if (const SharedLesson& assignment = read(link).attempt.assignment) ++votes[assignment->id];
  }
  store_.replace_all(links);
  if (!votes.empty() && !votes.contains(shown_id_))
    shown_id_ = std::max_element(votes.begin(), votes.end(), [](auto& a, auto& b) {
                  return a.second < b.second;
                })->first;
  load();
}

void ClassTable::show(const std::string& assignment_id) {
  shown_id_ = assignment_id;
  load();
}

void ClassTable::clear() {
  std::vector<KeptLink> others;
  cleared_.clear();
  for (const KeptLink& link : store_.all()) (is_on_show(read(link)) ? cleared_ : others).push_back(link);
  store_.replace_all(others);
  load();
}

void ClassTable::restore() {
  std::vector<KeptLink> links = store_.all();
  for (const KeptLink& link : std::exchange(cleared_, {})) add_new(links, link);
  store_.replace_all(links);
  show("");
}

std::string ClassTable::csv() const {
  const std::size_t questions = shown() != nullptr ? question_steps(*shown()->assignment).size() : 0;
  std::vector<std::string> header{"name", "total", "out_of"};
  for (const char* prefix : {"mark_", "answer_"}) {
    for (std::size_t number = 1; number <= questions; ++number)
      header.push_back(prefix + std::to_string(number));
  }
  header.insert(header.end(), {"remark", "assignment"});
  std::string text = std::string(csv_start) + csv_row(header);
  for (const ClassRow& row : rows_) {
    std::vector<std::string> cells{csv_text(row.attempt.name)};
    if (const Total total = total_of(row.marks); row.attempt.assignment)
      cells.insert(cells.end(),
                   {total.pending ? "" : number_text(total.points), std::to_string(total.out_of)});
    for (const QuestionMark& mark : row.marks) cells.push_back(mark.points ? number_text(*mark.points) : "");
    for (const QuestionMark& mark : row.marks) cells.push_back(csv_text(mark.given));
    cells.resize(header.size() - 2);
    cells.insert(cells.end(), {csv_text(row.remark), csv_text(row.attempt.assignment ? shown()->name : "")});
    text += csv_row(cells);
  }
  return text;
}

}  // namespace hazroute::web::assignments
