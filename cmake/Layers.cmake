# One library per source folder.

# hazroute_layer(<folder> [OBJECTS] [SEES <folder>...] [USES <target>...])
#
# Makes hazroute_<folder> from every source under the folder except its main.cpp. SEES lists the folders that
# it may include, and with them all that those see. .ci/include_direction.py reads these calls.
function(hazroute_layer folder)
  cmake_parse_arguments(PARSE_ARGV 1 arg "OBJECTS" "" "SEES;USES")
  set(target hazroute_${folder})
  list(TRANSFORM arg_SEES PREPEND hazroute_)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  list(REMOVE_ITEM sources "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/main.cpp")
  if(sources)
    if(arg_OBJECTS)
      add_library(${target} OBJECT ${sources})
    else()
      add_library(${target} STATIC ${sources})
    endif()
    target_link_libraries(${target} PRIVATE hazroute_warnings)
    set(scope PUBLIC)
  else()
    add_library(${target} INTERFACE)
    set(scope INTERFACE)
  endif()
  target_include_directories(${target} ${scope} "${CMAKE_CURRENT_SOURCE_DIR}")
  target_link_libraries(${target} ${scope} ${arg_SEES} ${arg_USES})
endfunction()
