# A project of a user's, which takes Nerode from an installation or from a git URL.
cmake_minimum_required(VERSION 3.20)
project(consumer LANGUAGES CXX)

if(NERODE_URL)
  include(FetchContent)
  FetchContent_Declare(nerode GIT_REPOSITORY ${NERODE_URL} GIT_TAG main)
  FetchContent_MakeAvailable(nerode)
else()
  find_package(nerode 0.1 REQUIRED)
endif()

add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE nerode::nerode)
