#include "features/assignments/state/marking.hpp"

#include <algorithm>
#include <cmath>

#include "features/assignments/state/variant_parts.hpp"
#include "io/link/sections.hpp"
#include "io/numbers.hpp"
#include "model/error.hpp"
#include "state/typed_number.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute::web::assignments {
namespace {

constexpr const char* answer_field = "Your answer";
constexpr std::int64_t largest_number = 1000;

// Commas part routes, unless there are bars. Any other sign only parts letters.
std::vector<Tour> routes_in(std::string_view typed, std::int32_t letters) {
  const std::string remedy = "Write each of A to " + letter_of(letters - 1) + " once.";
  const std::string_view bars = typed.find_first_of("|/;") != std::string_view::npos ? "|/;" : ",)]";
  const std::string text = upper_case(typed);
  std::vector<Tour> routes(1);
  Tour missing = first_letters(letters);
  for (const std::string_view sign : characters_of(text)) {
    if (has_text(bars, sign) && !routes.back().empty()) routes.emplace_back();
    const std::int32_t letter = sign.front() - 'A';
    if (!is_digit(sign.front()) && (letter < 0 || letter > 'Z' - 'A')) continue;
    if (letter < 0 || letter >= letters)
      throw InputError(answer_field, "there is no " + in_quotes(sign), remedy);
    if (std::erase(missing, letter) == 0)
      throw InputError(answer_field, letter_of(letter) + " is there twice", remedy);
    routes.back().push_back(letter);
  }
  if (!missing.empty()) throw InputError(answer_field, "it lacks " + letters_words(missing), remedy);
  if (routes.back().empty()) routes.pop_back();
  return routes;
}

// "3, 4", "(3; 4)", "x = 3, y = 4" and "y = 4, x = 3".
std::string corner_in(std::string_view typed) {
  std::string text = lower_case(typed);
  const bool y_first = text.find('y') < text.find('x') && has_text(text, "x");
  std::replace_if(
      text.begin(), text.end(),
      [](char sign) {
        return has_text("xy=:,;()[]", {&sign, 1});
      },
      ' ');
  const std::vector<std::string_view> words = words_of(text);
  if (words.size() != 2)
    throw InputError(answer_field, "it is not two numbers", "Write x and then y, as in 3, 4.");
  const auto number = [&words](std::size_t index) {
    return std::to_string(typed_whole(answer_field, words[index], 0, largest_number));
  };
  return number(y_first ? 1 : 0) + ", " + number(y_first ? 0 : 1);
}

// Empty for one that cannot be read.
std::string readable(const QuestionVariant& variant, std::string_view answer) {
  try {
    return read_answer(variant, answer);
  } catch (const InputError&) {
    return "";
  }
}

std::optional<Judgement> judgement_of(const Challenge& game, std::string_view answer) {
  try {
    return judge(game, answer_plan(game, answer));
  } catch (const InputError&) {
    return std::nullopt;
  }
}

void mark_game(const Challenge& game, std::string_view answer, const SolverPlans::Entry& solver,
               QuestionMark& mark) {
  const std::optional<Judgement> own = judgement_of(game, answer);
  const std::optional<Judgement> best = solver.plan ? std::optional(judge(game, *solver.plan)) : std::nullopt;
  mark.right = best ? result_words(game, *best) : solver.error;
  if (!own || !own->solved()) {
    mark.points = 0;
  } else if (!best) {
    mark.pending = true;
  } else {
    // Rounded down, so that only a score as good as the solver's earns the whole point.
    const double ratio = best->solved() && own->score > 0 ? best->score / own->score : 1;
    mark.points = std::min(1.0, std::floor(ratio * 100 + 1e-7) / 100);
  }
}

}  // namespace

std::string read_answer(const QuestionVariant& variant, std::string_view typed) {
  if (variant.form == AnswerForm::routes) return routes_words(routes_in(typed, variant.letters));
  if (variant.form == AnswerForm::letters)
    return replace_all(routes_words(routes_in(typed, variant.letters)), " | ", " ");
  if (variant.form == AnswerForm::corner) return corner_in(typed);
  if (variant.form == AnswerForm::count)
    return std::to_string(typed_whole(answer_field, typed, 0, largest_number));
  if (variant.form == AnswerForm::choice)
    return std::to_string(typed_whole(answer_field, typed, 1, count_of(variant.choices)));
  return std::string(trimmed(typed));
}

std::string plan_answer(const Challenge& game, const Plan& plan) {
  if (judge(game, plan).done == 0) return "";
  LinkWriter out;
  put_plan(out, *game.subject.instance, plan);
  return out.take();
}

Plan answer_plan(const Challenge& game, std::string_view answer) {
  LinkReader in(answer);
  return answer.empty() ? Plan() : take_plan(in, *game.subject.instance);
}

std::string answer_words(const QuestionVariant& variant, std::string_view answer) {
  if (answer.empty()) return "";
  if (variant.game) {
    const std::optional<Judgement> judgement = judgement_of(*variant.game, answer);
    return judgement ? result_words(*variant.game, *judgement) : "damaged";
  }
  if (!is_utf8(answer)) return "damaged";
  const std::string words = readable(variant, answer);
  if (words.empty()) return std::string(answer);
  return variant.form == AnswerForm::choice ? variant.choices[std::stoi(words) - 1] : words;
}

const SolverPlans::Entry& SolverPlans::of(const Challenge& game) {
  for (const Entry& entry : entries_) {
    if (same_challenge(entry.game, game)) return entry;
  }
  entries_.push_back({game});
  if (!job_) update();
  return entries_.back();
}

bool SolverPlans::update() {
  const bool arrived = job_ && job_->ended();
  if (arrived) {
    entries_[done_].plan = job_->result();
    entries_[done_++].error = job_->error();
    job_.reset();
  }
  if (!job_ && done_ < entries_.size()) {
    const Challenge& game = entries_[done_].game;
    job_ = std::make_unique<RemoteJob<RivalJob>>(pool_, RivalJob{game.game, *game.subject.instance});
  }
  return arrived;
}

QuestionMark mark_answer(const QuestionVariant& variant, std::string_view answer, SolverPlans& solver) {
  QuestionMark mark{.given = answer_words(variant, answer)};
  if (variant.game) mark_game(*variant.game, answer, solver.of(*variant.game), mark);
  const std::vector<std::string>& right = variant.right_answers;
  if (right.empty()) return mark;
  const bool is_right = std::find(right.begin(), right.end(), readable(variant, answer)) != right.end();
  mark.points = is_right ? 1 : 0;
  mark.right = is_right ? mark.given : answer_words(variant, right.front());
  return mark;
}

std::string points_words(const QuestionMark& mark) {
  if (mark.points) return number_text(*mark.points);
  return mark.pending ? "…" : "–";
}

Total total_of(std::span<const QuestionMark> marks) {
  Total total;
  for (const QuestionMark& mark : marks) {
    total.points += mark.points.value_or(0);
    total.pending = total.pending || mark.pending;
    if (mark.points || mark.pending) ++total.out_of;
  }
  total.points = std::round(total.points * 100) / 100;
  return total;
}

std::string total_words(const Total& total) {
  return (total.pending ? "…" : number_text(total.points)) + " of " + std::to_string(total.out_of);
}

}  // namespace hazroute::web::assignments
