// Hazard classes as people write them: "3.0", "Class 3", "4,1", "3 (6.1)", "8 PG II".
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hazroute {

// Each class that the text names, tidied; none for neutral goods. What is no class of the UN system stays as
// it is written, so that it can be asked about.
std::vector<std::string> hazard_labels(std::string_view text);

}  // namespace hazroute
