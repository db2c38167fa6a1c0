cmake_minimum_required(VERSION 3.20)
project(nerode VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "Exercise generator and exact autograder for finite automata")

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
if(top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(NERODE_PROGRAM "Build the nerode program" ${top_level})
option(NERODE_TESTS "Build the tests and the benchmark" ${top_level})
option(NERODE_STATIC "Link the program statically, where the libraries allow it" ON)
option(NERODE_WERROR "Treat warnings as errors" OFF)
option(NERODE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(NERODE_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)

set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
include(GNUInstallDirs)
include(cmake/Targets.cmake)
include(cmake/Dependencies.cmake)

add_subdirectory(core)
add_subdirectory(generator)
add_subdirectory(grader)
