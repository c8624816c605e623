// The terms of assets/glossary.json, and where a text uses them.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace hazroute::web::lessons {

struct Term {
  std::string name{};
  std::string meaning{};
  std::vector<std::string> forms{};  // The name and its other spellings, in lower case.
};

std::span<const Term> glossary();

struct Phrase {
  std::string_view text{};
  const Term* term = nullptr;
};

// The text in pieces. Only the first use of a term counts, and `seen` carries that on to the next text.
std::vector<Phrase> phrases_of(std::string_view text, std::vector<const Term*>& seen);

}  // namespace hazroute::web::lessons
