hazroute_layer(host)
hazroute_layer(worker SEES api host)
hazroute_layer(state SEES worker USES json)
hazroute_layer(lessons SEES state)

include(Jobs)
hazroute_job_table("${CMAKE_CURRENT_BINARY_DIR}/job_kinds.cpp" "${CMAKE_CURRENT_SOURCE_DIR}/worker/jobs")
target_sources(hazroute_worker PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/job_kinds.cpp")

if(NOT EMSCRIPTEN)
  return()
endif()

include(Interface)
hazroute_layer(platform SEES host assets model USES imgui)
# Features register themselves, so nothing names them and a static library would leave them out.
hazroute_layer(views OBJECTS SEES lessons platform)
hazroute_layer(features OBJECTS SEES views)
include(Page)
