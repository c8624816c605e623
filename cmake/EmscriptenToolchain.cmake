# Hands over to the toolchain file of whichever Emscripten is on PATH, so presets need no emcmake.

if(NOT DEFINED ENV{HAZROUTE_EMSCRIPTEN_ROOT})
  execute_process(COMMAND em-config EMSCRIPTEN_ROOT
                  OUTPUT_VARIABLE emscripten_root OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  if(NOT EXISTS "${emscripten_root}/cmake/Modules/Platform/Emscripten.cmake")
    message(FATAL_ERROR "Emscripten is not on PATH. Install it (see docs/building.md), or use ./run.")
  endif()
  # CMake reads this file again for every test compilation.
  set(ENV{HAZROUTE_EMSCRIPTEN_ROOT} "${emscripten_root}")
endif()

set(CMAKE_CROSSCOMPILING_EMULATOR node CACHE FILEPATH "Runs WebAssembly programs")
include("$ENV{HAZROUTE_EMSCRIPTEN_ROOT}/cmake/Modules/Platform/Emscripten.cmake")
