# Builds each release's program against the installed package. tests/cli/test_release.py runs this.
cmake_minimum_required(VERSION 3.25)
project(release LANGUAGES CXX)
find_package(wec CONFIG REQUIRED)

file(GLOB programs */program.cpp)
foreach(program IN LISTS programs)
  cmake_path(GET program PARENT_PATH folder)
  cmake_path(GET folder FILENAME release)
  add_executable(${release} ${program})
  target_compile_options(${release} PRIVATE -Wall -Wextra -Werror)
  target_link_libraries(${release} PRIVATE wec::wec)
endforeach()
