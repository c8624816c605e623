#include "features/play/state/class_results.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "io/csv_writer.hpp"
#include "io/numbers.hpp"
#include "model/error.hpp"
#include "text/strings.hpp"

namespace hazroute::web {
namespace {

// The title of the link to the challenge that is ranked. A link with any other title could not be read, and
// the title says why.
constexpr const char* ranked_title = "ranked";

// An attempt is written anew, so that it is the same text however mail has wrapped it.
KeptLink kept_form(std::string_view text) {
  const std::string first_word(words_of(text).front());
  try {
    const Link link = read_link(text);
    const std::optional<Challenge> challenge = challenge_in(link);
    const std::optional<Attempt> attempt = attempt_in(link);
    if (!challenge || !attempt) return {first_word, "This link holds no attempt"};
    return {"#" + link_fragment(attempt_link(*challenge, *attempt))};
  } catch (const InputError& error) {
    return {first_word, error.cause()};
  }
}

ClassRow read_row(const KeptLink& kept, std::int32_t number) {
  ClassRow row{.attempt = {"Link " + std::to_string(number)}, .trouble = kept.title};
  if (!row.trouble.empty() && row.trouble != ranked_title) return row;
  try {
    const Link link = read_link(kept.fragment);
    row.attempt = attempt_in(link).value_or(row.attempt);
    row.challenge = challenge_in(link);
  } catch (const InputError& error) {
    row.trouble = error.cause();
  }
  return row;
}

void add_new(std::vector<KeptLink>& links, const KeptLink& link) {
  const auto same = [&link](const KeptLink& one) { return one.fragment == link.fragment; };
  if (std::none_of(links.begin(), links.end(), same)) links.push_back(link);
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

bool holds_attempt(std::string_view text) {
  const std::vector<std::string_view> links = links_in(text);
  return std::any_of(links.begin(), links.end(),
                     [](std::string_view link) { return kept_form(link).title.empty(); });
}

void ClassResults::load() {
  rows_.clear();
  std::optional<Challenge> ranked;
  for (const KeptLink& link : store_.all()) {
    ClassRow row = read_row(link, count_of(rows_) + 1);
    if (link.title != ranked_title) {
      rows_.push_back(std::move(row));
    } else if (!ranked) {
      ranked = std::move(row.challenge);
    }
  }
  list_challenges(ranked);
  for (ClassRow& row : rows_) {
    if (!row.challenge) continue;
    if (is_of(row, challenges_.front().challenge)) {
      row.judgement = judge(*row.challenge, row.attempt.plan);
    } else {
      row.trouble = "An attempt at another challenge";
    }
  }
  rank_rows();
}

void ClassResults::add(std::string_view text, const std::vector<Challenge>& own) {
  std::vector<KeptLink> links = store_.all();
  const bool settled =
      std::any_of(links.begin(), links.end(), [](auto& one) { return one.title == ranked_title; });
  for (const std::string_view link : links_in(text)) add_new(links, kept_form(link));
  store_.replace_all(links);
  load();
  if (settled || challenges_.empty()) return;
  for (const Challenge& one : own) {
    if (std::any_of(rows_.begin(), rows_.end(), [&](auto& row) { return is_of(row, one); })) return rank(one);
  }
  rank(challenges_.front().challenge);
}

void ClassResults::rank(const Challenge& challenge) {
  std::vector<KeptLink> links = store_.all();
  std::erase_if(links, [](const KeptLink& one) { return one.title == ranked_title; });
  links.push_back({"#" + link_fragment(challenge_link(challenge)), ranked_title});
  store_.replace_all(links);
  load();
}

void ClassResults::clear() {
  cleared_ = store_.all();
  store_.replace_all({});
  load();
}

void ClassResults::restore() {
  std::vector<KeptLink> links = std::exchange(cleared_, {});
  for (const KeptLink& link : store_.all()) add_new(links, link);
  store_.replace_all(links);
  load();
}

void ClassResults::list_challenges(const std::optional<Challenge>& ranked) {
  challenges_.clear();
  for (const ClassRow& row : rows_) {
    if (!row.challenge) continue;
    const auto known = std::find_if(challenges_.begin(), challenges_.end(),
                                    [&row](const ClassChallenge& one) { return is_of(row, one.challenge); });
    if (known != challenges_.end()) {
      ++known->attempts;
      continue;
    }
    const std::string name = challenge_name(*row.challenge);
    const auto namesakes = std::count_if(challenges_.begin(), challenges_.end(), [&name](auto& one) {
      return challenge_name(one.challenge) == name;
    });
    challenges_.push_back({*row.challenge,
                           namesakes == 0 ? name : name + " (version " + std::to_string(namesakes + 1) + ")",
                           1});
  }
  const auto standing = [&ranked](const ClassChallenge& one) {
    return std::pair(ranked && same_challenge(one.challenge, *ranked), one.attempts);
  };
  std::stable_sort(challenges_.begin(), challenges_.end(),
                   [&](auto& a, auto& b) { return standing(a) > standing(b); });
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
  std::string text = std::string(csv_start) + csv_row({"rank", "name", "solved", "score", "done", "total",
                                                       "violations", "remark", "challenge"});
  for (const ClassRow& row : rows_) {
    const Judgement& judgement = row.judgement;
    const auto figure = [&row](std::int32_t value) {
      return row.trouble.empty() ? std::to_string(value) : "";
    };
    const auto own = std::find_if(challenges_.begin(), challenges_.end(),
                                  [&row](const ClassChallenge& one) { return is_of(row, one.challenge); });
    text += csv_row(
        {row.rank ? std::to_string(*row.rank) : "", csv_text(row.attempt.name), is_solved(row) ? "yes" : "no",
         is_solved(row) ? number_text(std::round(judgement.score * thousandths) / thousandths) : "",
         figure(judgement.done), figure(judgement.total), figure(count_of(judgement.violations)),
         csv_text(judgement.violations.empty() ? row_words(row) : judgement.violations.front().message),
         csv_text(own == challenges_.end() ? "" : own->name)});
  }
  return text;
}

std::string row_words(const ClassRow& row) {
  return row.trouble.empty() && row.challenge ? result_words(*row.challenge, row.judgement) : row.trouble;
}

}  // namespace hazroute::web
