# Compiles files into a program as a table of names and bytes.

# hazroute_embed(<output.cpp> <function> <name>=<file>...)
#
# The output defines `std::span<const hazroute::assets::File> <function>()`, sorted by name.
function(hazroute_embed output function)
  set(entries ${ARGN})
  list(TRANSFORM entries REPLACE "^[^=]*=(.*)$" "\\1" OUTPUT_VARIABLE files)
  list(JOIN entries "\n" lines)
  file(GENERATE OUTPUT "${output}.list" CONTENT "${lines}\n")
  add_custom_command(OUTPUT "${output}"
    COMMAND "${Python3_EXECUTABLE}" "${PROJECT_SOURCE_DIR}/cmake/embed.py" "${output}.list" ${function} "${output}"
    DEPENDS "${PROJECT_SOURCE_DIR}/cmake/embed.py" "${output}.list" ${files}
    VERBATIM)
endfunction()

# Appends <prefix><relative path>=<file> to <list> for every file under <folder> that is not hidden.
function(hazroute_embed_folder list folder prefix)
  file(GLOB_RECURSE names CONFIGURE_DEPENDS RELATIVE "${folder}" "${folder}/*")
  list(FILTER names EXCLUDE REGEX "(^|/)\\.")
  foreach(name IN LISTS names)
    if(name MATCHES "=")
      message(FATAL_ERROR "Cannot embed ${folder}/${name}: rename it without '='.")
    endif()
    list(APPEND ${list} "${prefix}${name}=${folder}/${name}")
  endforeach()
  set(${list} "${${list}}" PARENT_SCOPE)
endfunction()

# An active virtual environment comes first, then the system's Python, which sees the system's fontTools.
find_program(Python3_EXECUTABLE python3 HINTS ENV VIRTUAL_ENV /usr PATH_SUFFIXES bin REQUIRED)
