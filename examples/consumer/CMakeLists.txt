# A project that uses wec: the installed package, or with -DWEC_GIT_URL=... a git repository.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

if(WEC_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(wec GIT_REPOSITORY ${WEC_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(wec)
else()
  find_package(wec CONFIG REQUIRED)
endif()

add_executable(color-online main.cpp)
target_link_libraries(color-online PRIVATE wec::wec)

# Only a test that includes wec/testing needs the two frameworks.
find_package(GTest CONFIG QUIET)
find_package(rapidcheck CONFIG QUIET)
if(GTest_FOUND AND rapidcheck_FOUND)
  add_executable(my-test my_test.cpp)
  target_link_libraries(my-test PRIVATE wec::wec GTest::gmock_main rapidcheck_gtest)
endif()
