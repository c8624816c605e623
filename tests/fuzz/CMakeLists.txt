# The parsers for libFuzzer, built by tests/fuzz/run. Only what they need is compiled, since instrumented code
# is slow to build.

file(GLOB_RECURSE parsers CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}"
     "${PROJECT_SOURCE_DIR}/core/model/*.cpp" "${PROJECT_SOURCE_DIR}/core/check/*.cpp"
     "${PROJECT_SOURCE_DIR}/core/io/*.cpp")
list(FILTER parsers EXCLUDE REGEX "load_sheet")
list(APPEND parsers core/run/settings.cpp core/run/setting_table.cpp web/worker/protocol.cpp web/worker/wire.cpp
     tests/support/fuzz_targets.cpp tests/support/stored_workbook.cpp)
list(TRANSFORM parsers PREPEND "${PROJECT_SOURCE_DIR}/")

add_executable(fuzz fuzz.cpp ${parsers})
set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_compile_options(fuzz PRIVATE ${sanitizers} -gline-tables-only -ffunction-sections)
target_link_options(fuzz PRIVATE ${sanitizers} -Wl,--gc-sections)
target_include_directories(fuzz PRIVATE .. ../../web)
target_link_libraries(fuzz PRIVATE hazroute_assets hazroute_public json zlib pugixml)
set_target_properties(fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
