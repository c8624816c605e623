// Reads rounds from text, and shows what the reader had to say.
#pragma once

#include <gmock/gmock.h>

#include "io/sheet/round.hpp"
#include "support/input_text.hpp"
#include "text/strings.hpp"

namespace hazroute::test {

using sheet::Role;
using sheet::RoundChoices;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using Names = std::vector<std::string>;

// Each text is a table, under the name beside it.
using Files = std::vector<std::pair<std::string, std::string>>;

inline sheet::Round attempt(const Files& files, RoundChoices choices = {},
                            const sheet::TableChoices& tables = {}) {
  std::vector<sheet::Table> all;
  for (const auto& file : files) sheet::add_tables(all, sheet::read_tables(file.second), file.first);
  choices.unit_for_load_units = "cm";
  return sheet::attempt_round(sheet::RoundTable(all, tables), choices);
}

inline sheet::Round attempt(const std::string& text, const RoundChoices& choices = {}) {
  return attempt(Files{{"round", text}}, choices);
}

// One a line.
inline std::string queries(const sheet::Round& round) {
  std::string lines;
  for (const sheet::Query& query : round.remarks.queries) lines += query.error.what() + std::string("\n");
  return lines;
}

inline std::string notes(const sheet::Round& round) {
  std::string lines;
  for (const sheet::Note& note : round.remarks.notes) lines += note.text + "\n";
  return lines;
}

// Fails the test if anything is asked.
template <typename Source>
Instance settled(const Source& source, const RoundChoices& choices = {}) {
  const sheet::Round round = attempt(source, choices);
  EXPECT_EQ(queries(round), "") << testing::PrintToString(source);
  return round.instance;
}

inline Names customer_names(const Instance& instance) {
  Names names;
  for (const Customer& customer : instance.customers) names.push_back(customer.id);
  return names;
}

// Those of each customer's first item: "3+6.1", or "" for neutral goods.
inline Names first_classes(const Instance& instance) {
  Names all;
  for (const Customer& customer : instance.customers) {
    Names own;
    for (const ClassIndex index : customer.items.at(0).classes) own.push_back(instance.classes[index]);
    all.push_back(joined(own, "+"));
  }
  return all;
}

}  // namespace hazroute::test
