cmake_minimum_required(VERSION 3.22)
project(hazroute VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "Vehicle routing with two-dimensional loading and hazard conflicts")

option(HAZROUTE_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(HAZROUTE_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(HAZROUTE_LTO "Optimise at link time" OFF)
set(HAZROUTE_INSTANCES "" CACHE PATH "A folder of instance files to add to the page's list")
set(HAZROUTE_PUBLIC_URL "" CACHE STRING "The address of the hosted page, for shared links")
set(HAZROUTE_SOURCES "" CACHE PATH "A folder that holds the sources of Dear ImGui, SDL2, zlib and pugixml")

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(Compiler)
include(Dependencies)
include(Layers)
include(Embed)

add_subdirectory(core)
add_subdirectory(web)
if(HAZROUTE_TESTS AND NOT EMSCRIPTEN)
  enable_testing()
  add_subdirectory(tests)
endif()
