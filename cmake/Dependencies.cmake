# The header-only libraries: the system's copy where there is one, otherwise a pinned release.

include(FetchContent)

# Emscripten cannot be given the system's include folder, so the library gets a folder of its own.
function(hazroute_header_library target folder header repository tag)
  find_path(${target}_INCLUDE_DIR "${folder}/${header}"
            PATHS /usr/include /usr/local/include /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH)
  set(found "${${target}_INCLUDE_DIR}")
  if(NOT found)
    FetchContent_Declare(${target} GIT_REPOSITORY ${repository} GIT_TAG ${tag} GIT_SHALLOW ON
                         SOURCE_SUBDIR headers-only)
    FetchContent_MakeAvailable(${target})
    set(found "${${target}_SOURCE_DIR}/include")
  endif()
  set(include "${PROJECT_BINARY_DIR}/include/${target}")
  file(MAKE_DIRECTORY "${include}")
  file(CREATE_LINK "${found}/${folder}" "${include}/${folder}" SYMBOLIC)
  add_library(${target} INTERFACE)
  target_include_directories(${target} SYSTEM INTERFACE "${include}")
endfunction()

hazroute_header_library(json nlohmann json.hpp https://github.com/nlohmann/json.git v3.11.2)
hazroute_header_library(cli11 CLI CLI.hpp https://github.com/CLIUtils/CLI11.git v2.1.2)

add_library(threads INTERFACE)
if(NOT EMSCRIPTEN)
  find_package(Threads REQUIRED)
  target_link_libraries(threads INTERFACE Threads::Threads)
endif()
