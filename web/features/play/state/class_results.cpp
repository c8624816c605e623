#include "features/play/state/class_results.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "io/csv_writer.hpp"
#include "io/numbers.hpp"
#include "io/strings.hpp"
#include "model/error.hpp"

namespace hazroute::web {
namespace {

ClassRow read_row(std::string_view text, std::int32_t number) {
  ClassRow row{.attempt = {"Link " + std::to_string(number)}};
  try {
    const Link link = read_link(text);
    if (std::optional<Attempt> attempt = attempt_in(link)) {
      row.challenge = challenge_in(link);
      if (row.challenge) row.attempt = std::move(*attempt);
    }
    if (!row.challenge) row.trouble = "This link holds no attempt";
  } catch (const InputError& error) {
    row.trouble = error.cause();
  }
  return row;
}

bool is_of(const ClassRow& row, const Challenge& challenge) {
  return row.challenge && same_challenge(*row.challenge, challenge);
}

bool is_solved(const ClassRow& row) { return row.trouble.empty() && row.judgement.solved(); }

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

void ClassResults::add(std::string_view text, const Challenge* open) {
  for (const std::string_view link : links_in(text)) {
    const std::string first_word(words_of(link).front());
    if (std::find(unread_.begin(), unread_.end(), first_word) != unread_.end()) continue;
    ClassRow row = read_row(link, links_read_ + 1);
    const auto repeats = [&row](const ClassRow& other) {
      return row.challenge && is_of(other, *row.challenge) && other.attempt.name == row.attempt.name &&
             other.attempt.plan == row.attempt.plan;
    };
    if (std::any_of(rows_.begin(), rows_.end(), repeats)) continue;
    if (!row.challenge) unread_.push_back(first_word);
    ++links_read_;
    rows_.push_back(std::move(row));
  }
  judge_rows(open);
  rank_rows();
}

void ClassResults::judge_rows(const Challenge* open) {
  const auto attempts_at = [this](const Challenge& challenge) {
    return std::count_if(rows_.begin(), rows_.end(),
                         [&](const ClassRow& row) { return is_of(row, challenge); });
  };
  const Challenge* set = open;
  if (open == nullptr || attempts_at(*open) == 0) {
    std::ptrdiff_t most = 0;
    for (const ClassRow& row : rows_) {
      const std::ptrdiff_t count = row.challenge ? attempts_at(*row.challenge) : 0;
      if (!row.challenge || count <= most) continue;
      most = count;
      set = &*row.challenge;
    }
  }
  for (ClassRow& row : rows_) {
    if (!row.challenge || set == nullptr) continue;
    const bool counts = is_of(row, *set);
    row.trouble = counts ? "" : "An attempt at another challenge";
    row.judgement = counts ? judge(set->game, *set->subject.instance, row.attempt.plan) : Judgement();
  }
}

void ClassResults::rank_rows() {
  const auto standing = [](const ClassRow& row) {
    const Judgement& judgement = row.judgement;
    return std::tuple(!row.trouble.empty(), !judgement.violations.empty(), judgement.total - judgement.done,
                      is_solved(row) ? judgement.score : 0);
  };
  std::stable_sort(rows_.begin(), rows_.end(),
                   [&](const ClassRow& a, const ClassRow& b) { return standing(a) < standing(b); });
  for (std::int32_t i = 0; i < count_of(rows_); ++i) {
    // The same routes in another order sum up to a slightly different distance.
    const double score = rows_[i].judgement.score;
    const bool ties = i > 0 && score - rows_[i - 1].judgement.score <= 1e-9 * score;
    rows_[i].rank = is_solved(rows_[i]) ? (ties ? rows_[i - 1].rank : i + 1) : std::nullopt;
  }
}

std::string ClassResults::csv() const {
  std::string text = std::string(csv_start) +
                     csv_row({"rank", "name", "solved", "score", "done", "total", "violations", "remark"});
  for (const ClassRow& row : rows_) {
    const Judgement& judgement = row.judgement;
    const auto figure = [&row](std::int32_t value) {
      return row.trouble.empty() ? std::to_string(value) : "";
    };
    text += csv_row(
        {row.rank ? std::to_string(*row.rank) : "", csv_text(row.attempt.name), is_solved(row) ? "yes" : "no",
         is_solved(row) ? number_text(judgement.score) : "", figure(judgement.done), figure(judgement.total),
         figure(count_of(judgement.violations)),
         csv_text(judgement.violations.empty() ? row_words(row) : judgement.violations.front().message)});
  }
  return text;
}

std::string row_words(const ClassRow& row) {
  return row.trouble.empty() && row.challenge ? result_words(*row.challenge, row.judgement) : row.trouble;
}

}  // namespace hazroute::web
