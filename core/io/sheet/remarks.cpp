#include "io/sheet/remarks.hpp"

#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

constexpr std::size_t most_faults_listed = 10;

std::string with_hint(const std::string& text, const Answer& answer, const Hint& hint) {
  const std::string words = hint && answer.topic ? hint(answer) : "";
  return words.empty() ? text : text + " " + words;
}

}  // namespace

void Remarks::ask(const InputError& error, Answer answer) {
  if (answer.topic) topics.insert(*answer.topic);
  queries.push_back({error, std::move(answer)});
}

std::string as_sentence(std::string text) { return text.replace(0, 1, upper_case(text.substr(0, 1))); }

std::string worded(const Note& note, const Hint& hint) { return with_hint(note.text, note.answer, hint); }

std::vector<Note> worded(const std::vector<Query>& queries, const Hint& hint) {
  std::vector<Note> lines;
  std::size_t faults = 0;
  for (const Query& query : queries) {
    if (!query.answer.topic && ++faults > most_faults_listed) continue;
    lines.push_back({with_hint(query.error.what(), query.answer, hint), query.answer});
  }
  if (faults > most_faults_listed)
    lines.push_back({"further faults in the cells: " + std::to_string(faults - most_faults_listed) + "."});
  return lines;
}

InputError refusal(const std::vector<Query>& queries, const Hint& hint) {
  if (queries.size() > 1) {
    std::string list = "Settle each:";
    for (const Note& line : worded(queries, hint)) list += "\n- " + line.text;
    return {"", std::to_string(queries.size()) + " things are missing or unclear", list};
  }
  const InputError& error = queries.front().error;
  return {error.place(), error.cause(), with_hint(error.remedy(), queries.front().answer, hint)};
}

}  // namespace hazroute::sheet
