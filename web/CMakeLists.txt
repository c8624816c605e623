hazroute_layer(host)
hazroute_layer(worker SEES api host)
hazroute_layer(state SEES worker USES json)
hazroute_layer(feature_jobs IN features/*/job/* features/jobs.* SEES worker)
hazroute_layer(feature_states IN features/*/state/* SEES feature_jobs state)
hazroute_optimise(Dev -O0 worker state feature_jobs feature_states)

if(NOT EMSCRIPTEN)
  return()
endif()

include(Interface)
hazroute_layer(platform SEES host assets model USES imgui)
# Features register themselves, so nothing names them and a static library would leave them out.
hazroute_layer(views OBJECTS SEES state platform)
hazroute_layer(feature_views OBJECTS IN features/*/view/* features/features.* SEES feature_states views)
hazroute_optimise(Dev -O0 views feature_views)
include(Page)
