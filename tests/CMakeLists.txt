# One GoogleTest program per folder, and one program per source in bench/.

find_package(GTest 1.11 CONFIG QUIET)
if(NOT TARGET GTest::gmock_main)
  set(INSTALL_GTEST OFF CACHE BOOL "")
  hazroute_fetch(googletest g/googletest/googletest_1.16.0.orig.tar.gz
    2f54382b5d13d6cd0be2afc524f1e510d37f8ba78c2d439c5bea64ef37e30d01)
  add_subdirectory("${googletest_dir}" googletest EXCLUDE_FROM_ALL)
endif()
include(GoogleTest)

hazroute_layer(support SEES cli feature_states USES GTest::gmock)
hazroute_optimise(Dev -O0 support)
target_compile_definitions(hazroute_support PRIVATE
  HAZROUTE_SOURCE_DIR="${PROJECT_SOURCE_DIR}" HAZROUTE_BUILD_DIR="${PROJECT_BINARY_DIR}")

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cpp)
list(TRANSFORM test_sources REPLACE "/.*" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
list(REMOVE_ITEM folders support bench fuzz package)

add_custom_target(tests)
foreach(folder IN LISTS folders)
  set(sources ${test_sources})
  list(FILTER sources INCLUDE REGEX "^${folder}/")
  hazroute_units(units ${sources})
  add_executable(test_${folder} ${units})
  target_link_libraries(test_${folder} PRIVATE hazroute_support hazroute_warnings GTest::gmock_main)
  # Optimising GoogleTest's macros takes far longer than running them.
  target_compile_options(test_${folder} PRIVATE -O0)
  set_target_properties(test_${folder} PROPERTIES INTERPROCEDURAL_OPTIMIZATION OFF)
  gtest_discover_tests(test_${folder} TEST_PREFIX ${folder}. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 120)
  add_dependencies(tests test_${folder})
endforeach()
if(TARGET test_cli AND TARGET hazroute)
  add_dependencies(test_cli hazroute)
endif()

file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.cpp)
foreach(source IN LISTS bench_sources)
  get_filename_component(name "${source}" NAME_WE)
  add_executable(bench_${name} "${source}")
  target_link_libraries(bench_${name} PRIVATE hazroute_support hazroute_warnings)
  target_compile_options(bench_${name} PRIVATE $<$<CONFIG:Dev>:-O2>)
endforeach()

# Built by tests/fuzz/run, with clang.
if(HAZROUTE_FUZZ)
  add_executable(fuzz fuzz/fuzz.cpp)
  target_link_libraries(fuzz PRIVATE hazroute_support)
  target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
  set_target_properties(fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
endif()
