add_library(wec-fuzz OBJECT fuzz.cpp structured.cpp parsers.cpp)
wec_compile_options(wec-fuzz)
target_link_libraries(wec-fuzz PUBLIC wec-naive)

# Each folder of the corpus names a target.
file(GLOB targets RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/corpus CONFIGURE_DEPENDS corpus/*)

if(WEC_BUILD_TESTS)
  add_executable(fuzz-replay replay.cpp)
  wec_compile_options(fuzz-replay)
  target_link_libraries(fuzz-replay PRIVATE wec-fuzz)
  foreach(target IN LISTS targets)
    add_test(NAME corpus.${target}
      COMMAND fuzz-replay ${target} ${CMAKE_CURRENT_SOURCE_DIR}/corpus/${target})
  endforeach()
endif()

if(WEC_BUILD_FUZZERS)
  set(engine -fsanitize=fuzzer)
  if(NOT "$ENV{LIB_FUZZING_ENGINE}" STREQUAL "")
    separate_arguments(engine UNIX_COMMAND "$ENV{LIB_FUZZING_ENGINE}")
  endif()
  foreach(target IN LISTS targets)
    add_executable(fuzz-${target} entry.cpp)
    wec_compile_options(fuzz-${target})
    target_compile_definitions(fuzz-${target} PRIVATE WEC_FUZZ_TARGET="${target}")
    target_link_libraries(fuzz-${target} PRIVATE wec-fuzz ${engine})
  endforeach()
endif()
