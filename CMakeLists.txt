cmake_minimum_required(VERSION 3.25)
project(wec VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "Weighted edge coloring: an exact, checked reference implementation")

option(WEC_PAPER_ONLY "Offer only the target wec::paper, and look for no library but GMP" OFF)
option(WEC_BUILD_COMMAND "Build the wec command" ${PROJECT_IS_TOP_LEVEL})
option(WEC_BUILD_TESTS "Build the tests" OFF)
option(WEC_BUILD_FUZZERS "Build the fuzz targets (clang)" OFF)
option(WEC_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(WEC_BUILD_PYTHON "Offer the target wec-python, the module for Python" OFF)
option(WEC_WARNINGS_AS_ERRORS "Fail on a compiler warning" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
include(GNUInstallDirs)
include(cmake/wecPaper.cmake)
if(WEC_PAPER_ONLY)
  foreach(part TESTS FUZZERS BENCHMARKS PYTHON)
    if(WEC_BUILD_${part})
      message(FATAL_ERROR "WEC_BUILD_${part} needs the whole library; turn it or WEC_PAPER_ONLY off.")
    endif()
  endforeach()
  return()
endif()

include(cmake/wecDependencies.cmake)
include(cmake/wecBuildSpeed.cmake)
include(cmake/wecSystem.cmake)
find_package(nlohmann_json CONFIG REQUIRED)

# The options of every target of ours. No fused multiply-add, so that heuristics take the same
# path with every compiler.
function(wec_compile_options target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion -ffp-contract=off
    -ffile-prefix-map=${PROJECT_SOURCE_DIR}/=
    # Copying a Weight as one vector, just after its halves were stored, stalls the processor.
    -fno-tree-slp-vectorize
    # GCC 12 warns falsely inside std::string.
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
    # Clang reports a deprecation inside the stable sort of libstdc++ 12.
    $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>
    $<$<BOOL:${WEC_WARNINGS_AS_ERRORS}>:-Werror>)
endfunction()

set(private_libraries fmt::fmt pugixml::pugixml PkgConfig::WEC_CLP wec::cadical Threads::Threads ZLIB::ZLIB
  Iconv::Iconv ${CMAKE_DL_LIBS})
add_library(wec STATIC)
add_library(wec::wec ALIAS wec)
wec_compile_options(wec)
target_include_directories(wec PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(wec PUBLIC wec::gmp PRIVATE ${private_libraries})
include(cmake/wecTesting.cmake)

# A part of the library is compiled as one file.
function(wec_add_part name)
  add_library(wec-${name} OBJECT ${ARGN})
  wec_compile_options(wec-${name})
  wec_compile_together(wec-${name})
  # The library can go into a shared one, such as the module for Python, and still inline its own calls.
  wec_inline_own_calls(wec-${name})
  target_include_directories(wec-${name} PRIVATE src)
  target_link_libraries(wec-${name} PRIVATE wec::gmp ${private_libraries} nlohmann_json::nlohmann_json)
  target_sources(wec PRIVATE $<TARGET_OBJECTS:wec-${name}>)
  set_property(TARGET wec APPEND PROPERTY WEC_PARTS wec-${name})
endfunction()

# tests/patched links its own versions of the proved algorithms and the solvers' entry points, and of the
# registry, in place of the library's. That works only if each of the two is an object file with nothing else in it.
set(replaceable src/wec/packing/typed_next_fit.cpp src/wec/coloring/online.cpp src/wec/coloring/forest.cpp
  src/wec/coloring/simple.cpp src/wec/coloring/first_fit.cpp src/wec/coloring/packed.cpp
  src/wec/coloring/forest_packed.cpp src/wec/coloring/skeleton.cpp
  src/wec/packing/optimal.cpp src/wec/coloring/fewest.cpp)
set(registry src/wec/coloring/registry.cpp)
wec_add_part(replaceable ${replaceable})
wec_add_part(registry ${registry})
# GCC lets inlining grow a file by only 40%, and in so large a file that leaves the sums of weights as calls.
target_compile_options(wec-replaceable PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=inline-unit-growth=150>)
# The tests link the portable forms of the system's calls in the same way.
set(system src/wec/core/detail/system.cpp)
wec_add_part(system ${system})

# Each folder of src/wec, with its subfolders, is a part too.
file(GLOB folders RELATIVE ${PROJECT_SOURCE_DIR}/src/wec CONFIGURE_DEPENDS src/wec/*)
foreach(folder IN LISTS folders)
  file(GLOB_RECURSE sources RELATIVE ${PROJECT_SOURCE_DIR} CONFIGURE_DEPENDS src/wec/${folder}/*.cpp)
  list(REMOVE_ITEM sources ${replaceable} ${registry} ${system})
  if(sources)
    wec_add_part(${folder} ${sources})
  endif()
endforeach()
foreach(part commands generate oracle report)
  wec_optimize_lightly(wec-${part})
endforeach()

if(WEC_BUILD_COMMAND)
  find_package(CLI11 CONFIG REQUIRED)
  file(GLOB command_sources CONFIGURE_DEPENDS src/cli/*.cpp)
  add_library(wec-cli-objects OBJECT ${command_sources})
  wec_compile_options(wec-cli-objects)
  wec_compile_together(wec-cli-objects ALONE src/cli/huge_pages.cpp)
  wec_optimize_lightly(wec-cli-objects)
  target_compile_definitions(wec-cli-objects PRIVATE WEC_VERSION="${PROJECT_VERSION}")
  target_link_libraries(wec-cli-objects PUBLIC wec CLI11::CLI11 fmt::fmt)
  add_executable(wec-cli)
  set_target_properties(wec-cli PROPERTIES OUTPUT_NAME wec)
  target_link_libraries(wec-cli PRIVATE wec-cli-objects)
endif()

if(WEC_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(PROJECT_IS_TOP_LEVEL OR WEC_BUILD_TESTS OR WEC_BUILD_FUZZERS)
  add_subdirectory(tests/support EXCLUDE_FROM_ALL)
endif()
if(WEC_BUILD_TESTS OR WEC_BUILD_FUZZERS)
  add_subdirectory(tests/fuzz)
  add_subdirectory(tests/patched EXCLUDE_FROM_ALL)
endif()
if(WEC_BUILD_BENCHMARKS)
  add_subdirectory(tests/bench)
endif()
if(WEC_BUILD_PYTHON)
  add_subdirectory(src/python)
endif()
if(PROJECT_IS_TOP_LEVEL AND NOT SKBUILD)
  # It needs no test library, so scripts/prove can build it under any preset.
  add_subdirectory(tests/coq EXCLUDE_FROM_ALL)
  include(cmake/wecInstall.cmake)
endif()
