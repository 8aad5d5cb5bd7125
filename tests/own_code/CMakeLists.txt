# A user's project, built against the installed package by project.py. It has functions with known
# mistakes for the tests, and those of tests/mutation/own_code for the benchmark.
cmake_minimum_required(VERSION 3.25)
project(own_code LANGUAGES CXX)
set(CMAKE_CXX_STANDARD 20)
find_package(wec CONFIG REQUIRED COMPONENTS properties fuzz)

set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
add_compile_options(${sanitizers} -g -O1 -D_GLIBCXX_ASSERTIONS -Wall -Wextra -Wpedantic -Werror)
add_link_options(${sanitizers})
include_directories(..)

add_executable(known-properties known_properties.cpp)
target_link_libraries(known-properties PRIVATE wec::properties)
add_executable(known-fuzz known_fuzz.cpp)
target_link_libraries(known-fuzz PRIVATE wec::fuzz)

file(GLOB blind ../mutation/own_code/*.cpp)
add_executable(blind-properties blind_properties.cpp ${blind})
target_link_libraries(blind-properties PRIVATE wec::properties)
add_executable(blind-program blind_program.cpp ${blind})
target_link_libraries(blind-program PRIVATE wec::wec)
foreach(kind colorer packer)
  add_executable(blind-fuzz-${kind} blind_fuzz_${kind}.cpp ${blind})
  target_link_libraries(blind-fuzz-${kind} PRIVATE wec::fuzz)
endforeach()
