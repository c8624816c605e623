# Finds Inter and Fork Awesome: the system's copies where there are some, otherwise their releases.

find_path(HAZROUTE_INTER_DIR Inter-SemiBold.otf NO_CMAKE_FIND_ROOT_PATH
          PATHS /usr/share/fonts/opentype/inter /usr/share/fonts/rsms-inter-fonts)
if(NOT HAZROUTE_INTER_DIR)
  FetchContent_Declare(inter URL https://github.com/rsms/inter/releases/download/v4.0/Inter-4.0.zip)
  FetchContent_MakeAvailable(inter)
  set(HAZROUTE_INTER_DIR "${inter_SOURCE_DIR}/extras/otf")
endif()

find_path(HAZROUTE_ICONS_DIR css/fork-awesome.css NO_CMAKE_FIND_ROOT_PATH PATHS /usr/share/fonts-fork-awesome)
if(NOT HAZROUTE_ICONS_DIR)
  FetchContent_Declare(icons GIT_REPOSITORY https://github.com/ForkAwesome/Fork-Awesome.git GIT_TAG 1.2.0
                       GIT_SHALLOW ON)
  FetchContent_MakeAvailable(icons)
  set(HAZROUTE_ICONS_DIR "${icons_SOURCE_DIR}")
endif()
