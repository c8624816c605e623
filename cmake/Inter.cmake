# Finds Inter: the system's copy where there is one, otherwise its release.

find_path(HAZROUTE_INTER_DIR Inter-SemiBold.otf NO_CMAKE_FIND_ROOT_PATH
          PATHS /usr/share/fonts/opentype/inter /usr/share/fonts/rsms-inter-fonts)
if(NOT HAZROUTE_INTER_DIR)
  FetchContent_Declare(inter URL https://github.com/rsms/inter/releases/download/v4.0/Inter-4.0.zip)
  FetchContent_MakeAvailable(inter)
  set(HAZROUTE_INTER_DIR "${inter_SOURCE_DIR}/extras/otf")
endif()
