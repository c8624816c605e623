# Every library and font is one pinned file of Debian's archive, on any system, so all builds are made of the
# same parts. It comes from the mirror that apt uses here, or else from Debian's permanent snapshots.

include(FetchContent)
if(POLICY CMP0135)
  cmake_policy(SET CMP0135 NEW)
endif()

if(HAZROUTE_SOURCES)
  set(downloads "${HAZROUTE_SOURCES}")
elseif(DEFINED ENV{XDG_CACHE_HOME})
  set(downloads "$ENV{XDG_CACHE_HOME}/hazroute/downloads")
else()
  set(downloads "$ENV{HOME}/.cache/hazroute/downloads")
endif()

set(mirrors https://snapshot.debian.org/archive/debian/20250810T000000Z)
execute_process(COMMAND apt-get indextargets --no-release-info --format "$(REPO_URI)"
                OUTPUT_VARIABLE repositories ERROR_QUIET)
if(repositories MATCHES "(^|\n)(http[^\n]*/debian)/\n")
  list(PREPEND mirrors "${CMAKE_MATCH_2}")
endif()

# hazroute_fetch(<name> <file below pool/main> <SHA-256>)
#
# Unpacks the file and sets <name>_dir. Its own CMake project, if it has one, is not read.
function(hazroute_fetch name file sha256)
  list(TRANSFORM mirrors APPEND "/pool/main/${file}" OUTPUT_VARIABLE urls)
  get_filename_component(archive "${file}" NAME)
  set(inner_archive "")
  # A binary package is an `ar` archive around a tarball.
  if(archive MATCHES "\\.deb$")
    string(APPEND archive .tar)
    set(inner_archive PATCH_COMMAND "${CMAKE_COMMAND}" -E tar xf data.tar.xz)
  endif()
  FetchContent_Declare(${name} URL ${urls} URL_HASH SHA256=${sha256} DOWNLOAD_DIR "${downloads}"
                       DOWNLOAD_NAME "${archive}" ${inner_archive} SOURCE_SUBDIR unread)
  FetchContent_MakeAvailable(${name})
  set(${name}_dir "${${name}_SOURCE_DIR}" PARENT_SCOPE)
endfunction()
