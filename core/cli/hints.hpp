// The flags that answer what the page would ask.
#pragma once

#include <string>

#include "io/question.hpp"
#include "io/sheet/remarks.hpp"
#include "model/instance.hpp"

namespace hazroute::cli {

// "Use --column weight=HEADER." The geometry decides how a position is written.
sheet::Hint flag_hint(Geometry geometry);

template <typename Read>
auto with_flag_hints(const Read& read) {
  try {
    return read();
  } catch (const Question& question) {
    throw sheet::refusal({{static_cast<const InputError&>(question), {question.topic()}}},
                         flag_hint(Geometry::planar));
  }
}

}  // namespace hazroute::cli
