# Finds the pinned sources of a library: in HAZROUTE_SOURCES, or in a cache that is filled once per
# user, from Debian's source packages on Debian and from the upstream release elsewhere.

if(DEFINED ENV{XDG_CACHE_HOME})
  set(source_cache "$ENV{XDG_CACHE_HOME}/hazroute")
else()
  set(source_cache "$ENV{HOME}/.cache/hazroute")
endif()

# Downloads a source package of Debian 13 into <folder>, with private lists that leave the system's alone.
function(hazroute_download_from_debian package folder)
  set(keyring /usr/share/keyrings/debian-archive-keyring.gpg)
  execute_process(COMMAND apt-get indextargets --no-release-info --format "$(REPO_URI) $(COMPONENT)"
                  OUTPUT_VARIABLE targets ERROR_QUIET)
  if(NOT EXISTS ${keyring} OR NOT targets MATCHES "([^\n ]*(/debian/?|/debian\\.list/?)) main")
    return()
  endif()
  set(apt "${source_cache}/apt")
  file(MAKE_DIRECTORY "${apt}/lists/partial" "${apt}/parts" "${apt}/cache")
  file(WRITE "${apt}/sources.list" "deb-src [signed-by=${keyring}] ${CMAKE_MATCH_1} trixie main\n")
  set(apt_get apt-get -qq -o "Dir::Etc::sourcelist=${apt}/sources.list" -o "Dir::Etc::sourceparts=${apt}/parts"
      -o "Dir::State::lists=${apt}/lists" -o "Dir::Cache=${apt}/cache" -o Acquire::Retries=3)
  execute_process(COMMAND ${apt_get} update OUTPUT_QUIET ERROR_VARIABLE update_errors)
  execute_process(COMMAND ${apt_get} source --download-only ${package} WORKING_DIRECTORY "${folder}"
                  RESULT_VARIABLE failed OUTPUT_QUIET ERROR_VARIABLE errors)
  if(failed)
    message(STATUS "Debian's ${package} is not available:\n${update_errors}${errors}")
  endif()
endfunction()

# Sets <result> to the folder NAME, which holds the file PROBE.
function(hazroute_source result)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "NAME;PROBE;DEBIAN;ARCHIVE;SHA256;REPOSITORY;TAG" "")
  if(HAZROUTE_SOURCES)
    if(NOT EXISTS "${HAZROUTE_SOURCES}/${arg_NAME}/${arg_PROBE}")
      message(FATAL_ERROR "HAZROUTE_SOURCES has no ${arg_NAME}/${arg_PROBE}: ${HAZROUTE_SOURCES}")
    endif()
    set(${result} "${HAZROUTE_SOURCES}/${arg_NAME}" PARENT_SCOPE)
    return()
  endif()

  set(folder "${source_cache}/${arg_NAME}")
  set(${result} "${folder}" PARENT_SCOPE)
  file(LOCK "${source_cache}/lock" GUARD FUNCTION)
  if(EXISTS "${folder}/${arg_PROBE}")
    return()
  endif()

  message(STATUS "Fetching ${arg_NAME}")
  set(download "${source_cache}/download")
  file(REMOVE_RECURSE "${download}" "${folder}")
  file(MAKE_DIRECTORY "${download}")
  hazroute_download_from_debian(${arg_DEBIAN} "${download}")
  if(EXISTS "${download}/${arg_ARCHIVE}")
    file(SHA256 "${download}/${arg_ARCHIVE}" digest)
    if(NOT digest STREQUAL arg_SHA256)
      message(FATAL_ERROR "${arg_ARCHIVE} has SHA-256 ${digest}, not the pinned ${arg_SHA256}.")
    endif()
    file(ARCHIVE_EXTRACT INPUT "${download}/${arg_ARCHIVE}" DESTINATION "${download}/unpacked")
  else()
    execute_process(COMMAND git -c advice.detachedHead=false clone --quiet --depth 1 --branch ${arg_TAG}
                            ${arg_REPOSITORY} "${download}/unpacked/${arg_NAME}")
  endif()
  file(GLOB unpacked "${download}/unpacked/*")
  if(NOT EXISTS "${unpacked}/${arg_PROBE}")
    message(FATAL_ERROR "Could not download ${arg_NAME}. Unpack ${arg_TAG} of ${arg_REPOSITORY} as "
                        "FOLDER/${arg_NAME} and configure with -DHAZROUTE_SOURCES=FOLDER.")
  endif()
  file(RENAME "${unpacked}" "${folder}")
  file(REMOVE_RECURSE "${download}")
endfunction()
