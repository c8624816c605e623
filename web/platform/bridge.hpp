// The Browser of a real page. It hands every call to the object that js/bridge.js makes.
#pragma once

#include <memory>

#include <emscripten/val.h>

#include "host/browser.hpp"

namespace hazroute::web {

std::unique_ptr<Browser> make_browser(emscripten::val bridge);

}  // namespace hazroute::web
