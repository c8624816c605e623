# The public headers, and the version as the macro HAZROUTE_VERSION.
hazroute_layer(public IN include/*)
target_include_directories(hazroute_public INTERFACE include)
target_compile_definitions(hazroute_public INTERFACE HAZROUTE_VERSION="${PROJECT_VERSION}")

hazroute_layer(assets)
hazroute_layer(text SEES public USES system_iconv utf8proc fmt fast_float)
hazroute_layer(model SEES text)
hazroute_layer(hazards SEES model)
hazroute_layer(rules SEES hazards)
hazroute_layer(check SEES hazards)
hazroute_layer(packing SEES rules)
hazroute_layer(proof SEES packing check)
hazroute_layer(routing SEES packing)
hazroute_layer(memetic SEES routing)
hazroute_layer(run SEES memetic check USES threads)
hazroute_layer(analysis SEES run)
hazroute_layer(drawing SEES packing check)
hazroute_layer(io SEES drawing run proof assets USES json zlib pugixml)
hazroute_layer(api SEES io analysis)
hazroute_layer(png SEES drawing assets USES stb)
hazroute_layer(cli SEES api png USES cli11)
target_compile_definitions(hazroute_cli PRIVATE HAZROUTE_PUBLIC_URL="${HAZROUTE_PUBLIC_URL}")

# Only the solver runs long enough to repay the optimiser's time.
hazroute_optimise(Dev -O0 analysis drawing io api cli)

hazroute_embed("${CMAKE_CURRENT_BINARY_DIR}/png_fonts.cpp" hazroute::drawing::png_fonts
  "regular=${inter_fonts}/Inter-Regular.otf" "semibold=${inter_fonts}/Inter-SemiBold.otf")
target_sources(hazroute_png PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/png_fonts.cpp")

hazroute_embed_folder(assets "${PROJECT_SOURCE_DIR}/assets" "")
if(HAZROUTE_INSTANCES)
  if(NOT IS_DIRECTORY "${HAZROUTE_INSTANCES}")
    message(FATAL_ERROR "HAZROUTE_INSTANCES is not a folder: ${HAZROUTE_INSTANCES}")
  endif()
  hazroute_embed_folder(assets "${HAZROUTE_INSTANCES}" instances/)
endif()
hazroute_embed("${CMAKE_CURRENT_BINARY_DIR}/asset_table.cpp" hazroute::assets::all ${assets})
target_sources(hazroute_assets PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/asset_table.cpp")

add_executable(hazroute cli/main.cpp)
target_link_libraries(hazroute PRIVATE hazroute_cli hazroute_warnings)
set_target_properties(hazroute PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
if(EMSCRIPTEN)
  # For Node.js: the solver that the page runs, behind the command line.
  target_link_options(hazroute PRIVATE -sNODERAWFS -sENVIRONMENT=node -sEXIT_RUNTIME -sWASM_ASYNC_COMPILATION=0)
  set_target_properties(hazroute PROPERTIES EXCLUDE_FROM_ALL ON)
  # Node.js would take the repository's package.json, and run the script as a module.
  file(WRITE "${PROJECT_BINARY_DIR}/package.json" "{\"type\": \"commonjs\"}\n")
endif()
