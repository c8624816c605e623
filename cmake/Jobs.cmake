# Writes job_kinds() of web/worker/job.hpp: one entry for each header in a folder.

function(hazroute_job_table output folder)
  file(GLOB headers CONFIGURE_DEPENDS RELATIVE "${folder}" "${folder}/*.hpp")
  set(includes "")
  set(kinds "")
  foreach(header IN LISTS headers)
    string(APPEND includes "#include \"worker/jobs/${header}\"\n")
    string(REGEX REPLACE "\\.hpp$" "" name "${header}")
    string(REPLACE "_" ";" words "${name}")
    string(APPEND kinds "job_kind<")
    foreach(word IN LISTS words)
      string(SUBSTRING "${word}" 0 1 initial)
      string(SUBSTRING "${word}" 1 -1 rest)
      string(TOUPPER "${initial}" initial)
      string(APPEND kinds "${initial}${rest}")
    endforeach()
    string(APPEND kinds "Job>(), ")
  endforeach()
  file(CONFIGURE OUTPUT "${output}" @ONLY CONTENT [[
#include "worker/job.hpp"
@includes@
namespace hazroute::web {
std::vector<JobKind> job_kinds() { return {@kinds@}; }
}
]])
endfunction()
