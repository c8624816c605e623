// A spreadsheet as the command's input: its flags answer what the page would ask.
#pragma once

#include <string>
#include <vector>

#include "cli/input.hpp"
#include "io/question.hpp"

namespace hazroute::cli {

FlagGroup sheet_flags();
// Throws InputError if one is given for an instance that is no spreadsheet.
void refuse_sheet_flags(const Arguments& arguments);

// Fills in the instance, without its vehicle and rules, and the unit of weight. Throws InputError.
void read_sheet_input(const Arguments& arguments, Input& input);

std::vector<double> read_distances(const Arguments& arguments, const std::string& path,
                                   const Instance& instance);

void tell_assumed_unit(const std::string& unit);

// The same question, with the flag that answers it.
InputError with_flag_hint(const Question& question);

template <typename Read>
auto with_flag_hints(const Read& read) {
  try {
    return read();
  } catch (const Question& question) {
    throw with_flag_hint(question);
  }
}

}  // namespace hazroute::cli
