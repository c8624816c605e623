# Finds Inter and Fork Awesome: the system's copies where there are some, otherwise their releases.

include(Inter)

find_path(HAZROUTE_ICONS_DIR css/fork-awesome.css NO_CMAKE_FIND_ROOT_PATH PATHS /usr/share/fonts-fork-awesome)
if(NOT HAZROUTE_ICONS_DIR)
  FetchContent_Declare(icons GIT_REPOSITORY https://github.com/ForkAwesome/Fork-Awesome.git GIT_TAG 1.2.0
                       GIT_SHALLOW ON)
  FetchContent_MakeAvailable(icons)
  set(HAZROUTE_ICONS_DIR "${icons_SOURCE_DIR}")
endif()
