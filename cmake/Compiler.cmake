# Compiler and linker options. The build type Dev keeps assertions and builds quickly.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_C_FLAGS_DEV "-O1")
set(CMAKE_CXX_FLAGS_DEV "-O1 -D_GLIBCXX_ASSERTIONS")
set(CMAKE_CXX_FLAGS_RELEASE "-O3 -DNDEBUG")

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_C_COMPILER_LAUNCHER "${CCACHE}")
  set(CMAKE_CXX_COMPILER_LAUNCHER "${CCACHE}")
endif()

# A fused multiply-add rounds differently, and a run must be the same on every machine.
add_compile_options(-ffp-contract=off)

if(EMSCRIPTEN)
  add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-fwasm-exceptions;-msimd128>")
  # With -Os or -Oz, Emscripten leaves inlining to Binaryen. The page is linked without its inlining.
  add_compile_options($<$<AND:$<COMPILE_LANGUAGE:CXX>,$<CONFIG:Release>>:-finline-functions>)
  add_link_options(-fwasm-exceptions -msimd128 -sWASM_BIGINT -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=4MB
                   $<$<CONFIG:Dev>:-O0> $<$<CONFIG:Dev>:-sASSERTIONS=0>)
  # Debian's Emscripten finds its JavaScript optimiser only there.
  set_property(GLOBAL PROPERTY RULE_LAUNCH_LINK "\"${CMAKE_COMMAND}\" -E env NODE_PATH=/usr/share/nodejs")
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  add_compile_options(-march=x86-64-v2)
endif()

if(HAZROUTE_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()

if(CMAKE_BUILD_TYPE STREQUAL "Dev" AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
  find_program(LLD ld.lld)
  if(LLD)
    add_link_options(-fuse-ld=lld)
  endif()
endif()

# The installed core is a shared library.
if(NOT EMSCRIPTEN AND NOT CMAKE_BUILD_TYPE STREQUAL "Dev")
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
  add_compile_options($<$<PLATFORM_ID:Linux>:-fno-semantic-interposition>)
endif()

if(HAZROUTE_LTO AND NOT EMSCRIPTEN)
  include(CheckIPOSupported)
  check_ipo_supported(RESULT CMAKE_INTERPROCEDURAL_OPTIMIZATION LANGUAGES CXX)
endif()

# A warning that another compiler invents must not stop a user's build.
if("${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}" MATCHES "^(GNU 12|Clang 14)\.")
  set(tested_compiler ON)
endif()
option(HAZROUTE_WERROR "Treat warnings as errors" ${tested_compiler})

add_library(hazroute_warnings INTERFACE)
target_compile_options(hazroute_warnings INTERFACE
  -Wall -Wextra -Wpedantic -Wnon-virtual-dtor -Wno-missing-field-initializers
  $<$<BOOL:${HAZROUTE_WERROR}>:-Werror>
  # GCC 12 raises these inside the standard library, on correct code.
  "$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-maybe-uninitialized;-Wno-array-bounds;-Wno-stringop-overflow>"
  # It takes the sources that a unit includes for headers.
  $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
