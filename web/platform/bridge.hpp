// The Browser of a real page. It hands every call to the object that js/bridge.js makes.
#pragma once

#include <memory>
#include <string>

#include <emscripten/val.h>

#include "host/browser.hpp"

namespace hazroute::web {

std::unique_ptr<Browser> make_browser(emscripten::val bridge);

// The bytes of a Uint8Array.
std::string copy_of(const emscripten::val& array);

}  // namespace hazroute::web
