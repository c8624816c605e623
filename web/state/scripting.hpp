// The calls of window.hazroute that concern the run: "solve" and "plan" (host/page.hpp).
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "host/page.hpp"
#include "state/workspace.hpp"

namespace hazroute::web {

// The file that the call "open" names.
OpenedFile file_to_open(std::string_view json);

class Scripting {
 public:
  Scripting(Browser& browser, Workspace& workspace) : browser_(browser), workspace_(workspace) {}

  // Returns whether the call is one of these. Throws InputError for a bad option.
  bool request(RequestId request, std::string_view name, std::string_view json);
  // Answers the calls whose run has ended or been replaced.
  void update();

 private:
  struct Waiting {
    RequestId request = 0;
    std::weak_ptr<Run> run;
  };

  bool answer(const Waiting& waiting);

  Browser& browser_;
  Workspace& workspace_;
  std::vector<Waiting> waiting_;
};

}  // namespace hazroute::web
