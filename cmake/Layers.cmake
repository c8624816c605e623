# One library for each layer of the source, and one compilation for each of its folders.

# hazroute_units(<result> <source>...)
#
# A unity build: writes one file for each folder, which includes that folder's sources, and lists those files.
# Reading the standard headers costs more than most of our sources do. So names in anonymous namespaces must
# differ within a folder. CMake's own UNITY_BUILD writes absolute paths, which no other checkout finds in ccache.
function(hazroute_units result)
  list(TRANSFORM ARGN REPLACE "/[^/]*$" "" OUTPUT_VARIABLE folders)
  list(REMOVE_DUPLICATES folders)
  set(units "")
  foreach(folder IN LISTS folders)
    set(includes ${ARGN})
    list(FILTER includes INCLUDE REGEX "^${folder}/[^/]*$")
    set(unit "${CMAKE_CURRENT_BINARY_DIR}/units/${folder}.cpp")
    if(folder STREQUAL "features")  # Two layers have a file there.
      set(unit "${CMAKE_CURRENT_BINARY_DIR}/units/${includes}")
    endif()
    list(TRANSFORM includes REPLACE ".+" "#include \"\\0\"\n")
    list(JOIN includes "" includes)
    file(CONFIGURE OUTPUT "${unit}" CONTENT "${includes}" @ONLY)
    list(APPEND units "${unit}")
  endforeach()
  set(${result} ${units} PARENT_SCOPE)
endfunction()

# hazroute_layer(<name> [IN <pattern>...] [SEES <layer>...] [USES <target>...])
#
# Makes hazroute_<name> from every source under the folder <name>, or else those that the patterns match, except a
# main.cpp. SEES lists the layers that it may include, and with them all that those see.
# .ci/include_direction.py reads these calls.
function(hazroute_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "IN;SEES;USES")
  set(target hazroute_${name})
  list(TRANSFORM arg_SEES PREPEND hazroute_)
  if(arg_IN)
    file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" ${arg_IN})
  else()
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" "${name}/*")
  endif()
  list(FILTER sources INCLUDE REGEX "\\.cpp$")
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  if(sources)
    hazroute_units(units ${sources})
    add_library(${target} STATIC ${units})
    target_link_libraries(${target} PRIVATE hazroute_warnings)
    set(scope PUBLIC)
  else()
    add_library(${target} INTERFACE)
    set(scope INTERFACE)
  endif()
  target_include_directories(${target} ${scope} "${CMAKE_CURRENT_SOURCE_DIR}")
  target_link_libraries(${target} ${scope} ${arg_SEES} ${arg_USES})
endfunction()

# hazroute_optimise(<build type> <-O level> <layer>...)
function(hazroute_optimise build_type level)
  foreach(layer IN LISTS ARGN)
    get_target_property(type hazroute_${layer} TYPE)
    if(NOT type STREQUAL "INTERFACE_LIBRARY")
      target_compile_options(hazroute_${layer} PRIVATE $<$<CONFIG:${build_type}>:${level}>)
    endif()
  endforeach()
endfunction()
