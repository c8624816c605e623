# The core's libraries. A header-only one is the system's copy where there is one, otherwise a pinned release.
# The others are built from pinned sources, for WebAssembly too.

include(FetchContent)
include(Sources)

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

hazroute_source(zlib_dir NAME zlib-1.3.1 PROBE inflate.c
  DEBIAN zlib ARCHIVE zlib_1.3.dfsg+really1.3.1.orig.tar.gz
  SHA256 60dd315c07f616887caa029408308a018ace66e3d142726a97db164b3b8f69fb
  REPOSITORY https://github.com/madler/zlib.git TAG v1.3.1)
set(zlib_sources adler32 compress crc32 deflate inffast inflate inftrees trees zutil
    contrib/minizip/ioapi contrib/minizip/unzip)
list(TRANSFORM zlib_sources REPLACE ".+" "${zlib_dir}/\\0.c")
add_library(zlib STATIC ${zlib_sources})
target_include_directories(zlib SYSTEM PUBLIC "${zlib_dir}" "${zlib_dir}/contrib")
# The prefix keeps it apart from the zlib of a program that links the core.
target_compile_definitions(zlib PUBLIC Z_PREFIX ZLIB_CONST PRIVATE NOUNCRYPT USE_FILE32API)
target_compile_options(zlib PRIVATE -w -O2)

hazroute_source(pugixml_dir NAME pugixml-1.14 PROBE src/pugixml.cpp
  DEBIAN pugixml ARCHIVE pugixml_1.14.orig.tar.gz
  SHA256 610f98375424b5614754a6f34a491adbddaaec074e9044577d965160ec103d2e
  REPOSITORY https://github.com/zeux/pugixml.git TAG v1.14)
add_library(pugixml STATIC "${pugixml_dir}/src/pugixml.cpp")
target_include_directories(pugixml SYSTEM PUBLIC "${pugixml_dir}/src")
target_compile_definitions(pugixml PUBLIC PUGIXML_NO_XPATH PUGIXML_NO_STL)
target_compile_options(pugixml PRIVATE -w -Os)

add_library(threads INTERFACE)
if(NOT EMSCRIPTEN)
  find_package(Threads REQUIRED)
  target_link_libraries(threads INTERFACE Threads::Threads)
endif()
