# What `cmake --install` and CPack give: the command, the page if it has been built, and the core as a CMake
# package. The target `installed` builds what they need.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# Shared, so that its users need neither our compiler's link-time objects nor our dependencies.
add_library(hazroute_core SHARED $<TARGET_OBJECTS:hazroute_api>)
add_library(hazroute::core ALIAS hazroute_core)
target_link_libraries(hazroute_core PRIVATE hazroute_api)
target_compile_features(hazroute_core PUBLIC cxx_std_20)
target_include_directories(hazroute_core PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core/include>"
                           "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
set_target_properties(hazroute_core PROPERTIES OUTPUT_NAME hazroute EXPORT_NAME core SOVERSION 1
                      LINKER_LANGUAGE CXX)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  # Only the namespace hazroute::v1 is exported.
  file(CONFIGURE OUTPUT exports.map CONTENT "{ global: _ZN8hazroute2v1*; _ZNK8hazroute2v1*; _ZT?N8hazroute2v1*; local: *; };\n")
  target_link_options(hazroute_core PRIVATE "LINKER:--version-script=${PROJECT_BINARY_DIR}/exports.map")
endif()
add_custom_target(installed DEPENDS hazroute hazroute_core)

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/hazroute")
install(TARGETS hazroute)
install(TARGETS hazroute_core EXPORT hazroute)
install(DIRECTORY core/include/hazroute TYPE INCLUDE)
install(EXPORT hazroute NAMESPACE hazroute:: FILE hazroute-config.cmake DESTINATION "${package_folder}")
write_basic_package_version_file(hazroute-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/hazroute-config-version.cmake" DESTINATION "${package_folder}")

set(HAZROUTE_PAGE "${PROJECT_SOURCE_DIR}/build/web/dist" CACHE PATH "The built page, to install")
install(DIRECTORY "${HAZROUTE_PAGE}/" DESTINATION "${CMAKE_INSTALL_DATADIR}/hazroute/page" OPTIONAL)

install(FILES LICENSE TYPE DOC)
install(DIRECTORY docs/ TYPE DOC)
list(APPEND notices "CLI11=${cli11_dir}/LICENSE")
foreach(notice IN LISTS notices)
  string(REGEX MATCH "^([^=]*)=(.*)$" notice "${notice}")
  install(FILES "${CMAKE_MATCH_2}" DESTINATION "${CMAKE_INSTALL_DOCDIR}/notices" RENAME "${CMAKE_MATCH_1}.txt")
endforeach()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ)
  if(EXISTS /etc/debian_version)
    list(APPEND CPACK_GENERATOR DEB)
  endif()
  set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}/packages")
  set(CPACK_PACKAGE_CONTACT "The hazroute contributors")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  include(CPack)
endif()
