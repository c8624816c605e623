# The page: its fonts, its WebAssembly program, and dist/.

hazroute_fetch(icons f/fonts-fork-awesome/fonts-fork-awesome_1.2.0+ds1-1_all.deb
  f54c69f7e60e1b07bba6b5e0cbafef5d831a1e3f8f45380d7950cb7796ef66bd)
set(icon_font "${icons_dir}/usr/share/fonts-fork-awesome")
find_file(HAZROUTE_EMSCRIPTEN_LICENSE NAMES LICENSE copyright PATHS "${EMSCRIPTEN_ROOT_PATH}" /usr/share/doc/emscripten
          NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH REQUIRED)
list(APPEND notices "Fork Awesome=${icons_dir}/usr/share/doc/fonts-fork-awesome/copyright"
     "Emscripten and its C and C++ libraries=${HAZROUTE_EMSCRIPTEN_LICENSE}")

set(web "${CMAKE_CURRENT_SOURCE_DIR}")
set(out "${CMAKE_CURRENT_BINARY_DIR}")

set(font_script "${PROJECT_SOURCE_DIR}/cmake/fonts.py")
set(icon_css "${icon_font}/css/fork-awesome.css")
file(MAKE_DIRECTORY "${out}/generated/platform")
execute_process(COMMAND "${Python3_EXECUTABLE}" "${font_script}" names "${icon_css}" "${out}/icons.hpp"
                COMMAND_ERROR_IS_FATAL ANY)
file(COPY_FILE "${out}/icons.hpp" "${out}/generated/platform/icons.hpp" ONLY_IF_DIFFERENT)
target_include_directories(hazroute_platform SYSTEM PUBLIC "${out}/generated")

foreach(weight Regular SemiBold)
  add_custom_command(OUTPUT "${out}/${weight}.otf" DEPENDS "${font_script}" VERBATIM
    COMMAND "${Python3_EXECUTABLE}" "${font_script}" text "${inter_fonts}/Inter-${weight}.otf"
            "${out}/${weight}.otf")
endforeach()
file(GLOB_RECURSE icon_users CONFIGURE_DEPENDS "${web}/*.cpp" "${web}/*.hpp")
add_custom_command(OUTPUT "${out}/icons.txt" DEPENDS "${font_script}" ${icon_users} VERBATIM
  COMMAND "${Python3_EXECUTABLE}" "${font_script}" used "${icon_css}" "${web}" "${out}/icons.txt")
add_custom_command(OUTPUT "${out}/icons.ttf" DEPENDS "${out}/icons.txt" VERBATIM
  COMMAND "${Python3_EXECUTABLE}" "${font_script}" icons "${icon_font}/fonts/forkawesome-webfont.ttf"
          "${out}/icons.txt" "${out}/icons.ttf")
hazroute_embed("${out}/font_files.cpp" hazroute::web::font_files
  "icons=${out}/icons.ttf" "regular=${out}/Regular.otf" "semibold=${out}/SemiBold.otf")
target_sources(hazroute_platform PRIVATE "${out}/font_files.cpp")

# The solver keeps -O3, and proofs and what draws every frame get -O2. The rest is most of the download, and seldom busy.
hazroute_optimise(Release -O2 drawing proof)
hazroute_optimise(Release -Os text hazards check io worker platform views)
hazroute_optimise(Release -Oz analysis api cli png state feature_jobs feature_states feature_views)

# The page and its workers share one program, which the browser downloads and compiles once. program.js is a function
# that makes an instance of it. Binaryen's quickest level makes it 4% smaller. Linking above -O1 would
# run its higher ones, which take four times as long and gain little more.
add_executable(program worker/main.cpp platform/main.cpp)
target_link_libraries(program PRIVATE hazroute_warnings hazroute_feature_views)
target_link_options(program PRIVATE --bind --no-entry -sMODULARIZE -sEXPORT_NAME=createModule -sENVIRONMENT=web,worker
  -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sASSERTIONS=0
  -O1 -Wl,--strip-debug -Wl,--compress-relocations $<$<CONFIG:Release>:-sBINARYEN_EXTRA_PASSES=-O1>)

find_program(ESBUILD esbuild REQUIRED)
file(GLOB_RECURSE page_files CONFIGURE_DEPENDS "${web}/*.js" "${web}/*.css" "${web}/*.svg" "${web}/static/*")
set(dist_script "${PROJECT_SOURCE_DIR}/cmake/dist.py")
add_custom_command(OUTPUT "${PROJECT_BINARY_DIR}/dist/index.html" VERBATIM
  COMMAND "${Python3_EXECUTABLE}" "${dist_script}" --source "${PROJECT_SOURCE_DIR}" --program "${out}/program.js"
          --esbuild "${ESBUILD}" "--public-url=${HAZROUTE_PUBLIC_URL}" --output "${PROJECT_BINARY_DIR}/dist"
          $<IF:$<CONFIG:Release>,--mode=release,--mode=quick> --notices ${notices}
  DEPENDS program "${dist_script}" "${PROJECT_SOURCE_DIR}/shell.html" ${page_files})
add_custom_target(page ALL DEPENDS "${PROJECT_BINARY_DIR}/dist/index.html")
