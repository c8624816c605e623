# The licences that are shipped with the page, as a list `notices` of <name>=<file>.

# Takes the first of the files that exists.
function(hazroute_notice name)
  foreach(file IN LISTS ARGN)
    if(EXISTS "${file}")
      set(notices ${notices} "${name}=${file}" PARENT_SCOPE)
      return()
    endif()
  endforeach()
  message(WARNING "The licence of ${name} was not found. Add it to notices.txt before you publish the page.")
endfunction()

set(debian /usr/share/doc)
set(fetched "${FETCHCONTENT_BASE_DIR}")
hazroute_notice("Dear ImGui" "${imgui_dir}/LICENSE.txt")
hazroute_notice("SDL" "${sdl_dir}/LICENSE.txt")
hazroute_notice("zlib" "${zlib_dir}/LICENSE")
hazroute_notice("pugixml" "${pugixml_dir}/LICENSE.md")
hazroute_notice("JSON for Modern C++" ${debian}/nlohmann-json3-dev/copyright "${fetched}/json-src/LICENSE.MIT")
hazroute_notice("stb" ${debian}/libstb-dev/copyright "${fetched}/stb-src/LICENSE")
hazroute_notice("Inter" ${debian}/fonts-inter/copyright "${fetched}/inter-src/LICENSE.txt")
hazroute_notice("Fork Awesome" ${debian}/fonts-fork-awesome/copyright "${fetched}/icons-src/LICENSES")
hazroute_notice("Emscripten and its C and C++ libraries" ${debian}/emscripten/copyright
                "${EMSCRIPTEN_ROOT_PATH}/LICENSE")
