# SDL2 and Dear ImGui, built from their sources for the browser.

hazroute_fetch(imgui i/imgui/imgui_1.90.1+ds.orig.tar.xz
  ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c)
hazroute_fetch(sdl libs/libsdl2/libsdl2_2.32.4+dfsg.orig.tar.gz
  d364cded8bf41f3f503014d3fb6473f1a7077ff468da1638dae4a6bec6ef2277)
list(APPEND notices "Dear ImGui=${imgui_dir}/LICENSE.txt" "SDL=${sdl_dir}/LICENSE.txt")

file(GLOB sdl_sources "${sdl_dir}/src/*.c" "${sdl_dir}/src/*/*.c" "${sdl_dir}/src/*/emscripten/*.c"
     "${sdl_dir}/src/*/dummy/*.c" "${sdl_dir}/src/*/generic/*.c" "${sdl_dir}/src/audio/disk/*.c"
     "${sdl_dir}/src/timer/unix/*.c" "${sdl_dir}/src/loadso/dlopen/*.c")
list(FILTER sdl_sources EXCLUDE REGEX "/src/(test|main)/[^/]*(/[^/]*)?$")
add_library(sdl STATIC ${sdl_sources})
target_include_directories(sdl SYSTEM PUBLIC "${sdl_dir}/include")
# SDL only carries input here, so its software drawing is left out.
target_compile_definitions(sdl PRIVATE SDL_LEAN_AND_MEAN=1 SDL_RENDER_DISABLED=1)
target_compile_options(sdl PRIVATE -w -Os -include "${CMAKE_CURRENT_LIST_DIR}/sdl_trim.h")
if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.24)
  target_compile_options(sdl PRIVATE "-DEM_JS_DEPS(a,b)=")
endif()

add_library(imgui STATIC
  "${imgui_dir}/imgui.cpp" "${imgui_dir}/imgui_draw.cpp" "${imgui_dir}/imgui_tables.cpp"
  "${imgui_dir}/imgui_widgets.cpp" "${imgui_dir}/misc/cpp/imgui_stdlib.cpp"
  "${imgui_dir}/backends/imgui_impl_sdl2.cpp" "${imgui_dir}/backends/imgui_impl_opengl3.cpp")
target_include_directories(imgui SYSTEM PUBLIC "${imgui_dir}" "${imgui_dir}/backends" "${imgui_dir}/misc/cpp")
target_compile_definitions(imgui PUBLIC ImDrawIdx=unsigned IMGUI_IMPL_OPENGL_ES3 IMGUI_ENABLE_TEST_ENGINE
  IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_DEBUG_TOOLS IMGUI_DISABLE_FILE_FUNCTIONS)
# See web/platform/gl_state.cpp.
set_source_files_properties("${imgui_dir}/backends/imgui_impl_opengl3.cpp" PROPERTIES
  COMPILE_DEFINITIONS glGetIntegerv=hazroute_remembered_state)
target_compile_options(imgui PRIVATE -w -O2)
target_link_libraries(imgui PUBLIC sdl)
