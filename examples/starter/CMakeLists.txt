# A project to copy whole. Put your own code in colorer.cpp, and say what it is in mine.hpp.
cmake_minimum_required(VERSION 3.25)
project(starter LANGUAGES CXX)
set(CMAKE_CXX_STANDARD 20)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(FUZZ_SECONDS 60 CACHE STRING "How long the test 'fuzz' runs")

# With -DWEC_GIT_URL=..., wec is fetched and built here. Otherwise the installed package is used.
if(WEC_GIT_URL)
  set(WEC_BUILD_COMMAND ON)
  include(FetchContent)
  FetchContent_Declare(wec GIT_REPOSITORY ${WEC_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(wec)
  set(WEC_COMMAND $<TARGET_FILE:wec-cli>)
else()
  find_package(wec CONFIG REQUIRED)
  find_program(WEC_COMMAND wec REQUIRED)
endif()

# These come after wec, so that only your code pays for them. A memory error, an overflow or a failed
# assert then ends the run.
set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
add_compile_options(${sanitizers} -g -O1 -UNDEBUG -D_GLIBCXX_ASSERTIONS)
add_link_options(${sanitizers})
enable_testing()

add_executable(properties properties.cpp colorer.cpp)
target_link_libraries(properties PRIVATE wec::properties)
add_test(NAME properties COMMAND properties)

# The fuzzer follows the branches of the files that are listed here, so list yours.
add_executable(fuzz fuzz.cpp colorer.cpp)
target_link_libraries(fuzz PRIVATE wec::fuzz)
add_test(NAME fuzz COMMAND fuzz -max_total_time=${FUZZ_SECONDS})
if(NOT WEC_FUZZING_ENGINE)
  message(STATUS "Only clang has libFuzzer, so the test 'fuzz' is disabled. Set CXX=clang++ for it.")
  set_tests_properties(fuzz PROPERTIES DISABLED ON)
endif()

add_executable(program program.cpp colorer.cpp)
add_test(NAME conform
  COMMAND ${WEC_COMMAND} conform --algorithm next-fit --capacity 100 -- $<TARGET_FILE:program>)
