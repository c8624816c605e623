// An .xlsx file around given XML, without compression.
#pragma once

#include <string>

namespace hazroute::test {

std::string stored_workbook(const std::string& sheet, const std::string& shared_strings,
                            const std::string& styles);

}  // namespace hazroute::test
