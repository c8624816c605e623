# The licences of the core's dependencies, as a list `notices` of <name>=<file>. The page and the command add
# their own.

# Takes the first of the files that exists.
function(hazroute_notice name)
  foreach(file IN LISTS ARGN)
    if(EXISTS "${file}")
      set(notices ${notices} "${name}=${file}" PARENT_SCOPE)
      return()
    endif()
  endforeach()
  message(WARNING "The licence of ${name} was not found. Add it to what you publish.")
endfunction()

set(debian_docs /usr/share/doc)
set(fetched "${FETCHCONTENT_BASE_DIR}")
hazroute_notice("zlib" "${zlib_dir}/LICENSE")
hazroute_notice("pugixml" "${pugixml_dir}/LICENSE.md")
hazroute_notice("JSON for Modern C++" ${debian_docs}/nlohmann-json3-dev/copyright "${fetched}/json-src/LICENSE.MIT")
hazroute_notice("stb" ${debian_docs}/libstb-dev/copyright "${fetched}/stb-src/LICENSE")
hazroute_notice("Inter" ${debian_docs}/fonts-inter/copyright "${fetched}/inter-src/LICENSE.txt")
