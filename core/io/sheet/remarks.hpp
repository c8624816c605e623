// What reading a spreadsheet has to tell the user: notes on what it assumed, and queries that stop it.
#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "io/question.hpp"
#include "io/sheet/roles.hpp"

namespace hazroute::sheet {

// The answer that settles a remark. The command words it as a flag, and the page as a control.
struct Answer {
  std::optional<Topic> topic{};  // Absent: only a change to the sheet does.
  Role role = Role::note;        // With Topic::column: the role to give,
  std::string header{};          // and the column in doubt, if there is one.
  bool operator==(const Answer&) const = default;
};

struct Note {
  std::string text{};
  Answer answer{};
};

struct Query {
  InputError error;
  Answer answer{};
};

// A sentence that says how to give an answer, or nothing.
using Hint = std::function<std::string(const Answer&)>;

// Reading goes on past a fault, so that one refusal can list them all.
struct Remarks {
  std::vector<Note> notes{};
  std::vector<Query> queries{};
  std::set<Topic> topics{};  // Of the queries.

  void note(std::string text, Answer answer = {}) { notes.push_back({std::move(text), std::move(answer)}); }
  void ask(const InputError& error, Answer answer = {});
  [[nodiscard]] bool asks(Topic topic) const { return topics.contains(topic); }

  // Turns an InputError of `read` into a query. Returns whether there was none.
  template <typename Read>
  bool attempt(const Read& read) {
    try {
      read();
      return true;
    } catch (const Question& question) {
      // One answer settles every cell that raises it.
      if (!asks(question.topic())) ask(question, {question.topic()});
    } catch (const InputError& error) {
      ask(error);
    }
    return false;
  }
};

// With a capital at the start, as an error needs where it stands alone.
std::string as_sentence(std::string text);
// The text with its hint.
std::string worded(const Note& note, const Hint& hint);
// The same for each query. Past the tenth, faults in the cells are only counted.
std::vector<Note> worded(const std::vector<Query>& queries, const Hint& hint);
// One error for at least one query.
InputError refusal(const std::vector<Query>& queries, const Hint& hint = {});

}  // namespace hazroute::sheet
