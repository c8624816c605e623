# A project outside hazroute that finds the installed core. tests/programs/install.test.js builds it.
cmake_minimum_required(VERSION 3.22)
project(outsider CXX)

find_package(hazroute 1.0 REQUIRED)
add_executable(outsider main.cpp)
target_link_libraries(outsider PRIVATE hazroute::core)
