#include "features/lessons/state/glossary.hpp"

#include <algorithm>

#include "assets/assets.hpp"
#include "io/json.hpp"
#include "text/strings.hpp"

namespace hazroute::web::lessons {
namespace {

bool is_letter(char c) { return (c >= 'a' && c <= 'z') || is_digit(c); }

// The longest form that `text` starts with as whole words.
Phrase term_at_start(std::string_view text) {
  Phrase found;
  for (const Term& term : glossary()) {
    for (const std::string& form : term.forms) {
      if (form.size() <= found.text.size() || !text.starts_with(form)) continue;
      if (text.size() == form.size() || !is_letter(text[form.size()])) found = {form, &term};
    }
  }
  return found;
}

}  // namespace

std::span<const Term> glossary() {
  static const std::vector<Term> all = [] {
    const JsonDocument document = parse_json(assets::find("glossary.json").value());
    std::vector<Term> terms;
    for (const Json& json : Json(document).elements()) {
      Term term{json.at("term").string(), json.at("meaning").string()};
      if (const auto also = json.find("also")) term.forms = also->strings();
      term.forms.push_back(lower_case(term.name));
      terms.push_back(std::move(term));
    }
    return terms;
  }();
  return all;
}

std::vector<Phrase> phrases_of(std::string_view text, std::vector<const Term*>& seen) {
  const std::string lower = lower_case(text);
  std::vector<Phrase> phrases;
  std::size_t plain = 0;
  for (std::size_t at = 0; at < text.size();) {
    const bool word_starts = at == 0 || !is_letter(lower[at - 1]);
    const Phrase found = word_starts ? term_at_start(std::string_view(lower).substr(at)) : Phrase();
    if (found.term != nullptr && std::count(seen.begin(), seen.end(), found.term) == 0) {
      seen.push_back(found.term);
      if (at > plain) phrases.push_back({text.substr(plain, at - plain)});
      phrases.push_back({text.substr(at, found.text.size()), found.term});
      plain = at + found.text.size();
    }
    at += std::max<std::size_t>(found.text.size(), 1);
  }
  if (plain < text.size()) phrases.push_back({text.substr(plain)});
  return phrases;
}

}  // namespace hazroute::web::lessons
