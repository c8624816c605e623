// For tests of readers: changing a valid text, and hearing the complaint.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace hazroute::test {

// Every occurrence. Throws if there is none, so that no test passes on an unchanged text.
std::string replaced(std::string text, std::string_view from, std::string_view to);

// The text of the InputError that `read` throws, or "accepted".
std::string refusal_of(const std::function<void()>& read);

}  // namespace hazroute::test
