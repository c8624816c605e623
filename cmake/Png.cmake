# What the command needs to write PNG files: two headers of stb, and Inter.

find_path(HAZROUTE_STB_DIR stb_truetype.h PATHS /usr/include /usr/local/include /opt/homebrew/include
          PATH_SUFFIXES stb NO_CMAKE_FIND_ROOT_PATH)
if(NOT HAZROUTE_STB_DIR)
  FetchContent_Declare(stb GIT_REPOSITORY https://github.com/nothings/stb.git
                       GIT_TAG 8b5f1f37b5b75829fc72d38e7b5d4bcbf8a26d55)
  FetchContent_MakeAvailable(stb)
  set(HAZROUTE_STB_DIR "${stb_SOURCE_DIR}")
endif()
target_include_directories(hazroute_png SYSTEM PRIVATE "${HAZROUTE_STB_DIR}")

include(Inter)
hazroute_embed("${CMAKE_CURRENT_BINARY_DIR}/png_fonts.cpp" hazroute::drawing::png_fonts
  "regular=${HAZROUTE_INTER_DIR}/Inter-Regular.otf" "semibold=${HAZROUTE_INTER_DIR}/Inter-SemiBold.otf")
target_sources(hazroute_png PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/png_fonts.cpp")
