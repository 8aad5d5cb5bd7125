# The paper's statements lie directly in this folder, and all other targets in its subfolders.
file(GLOB statements CONFIGURE_DEPENDS *.cpp)
file(GLOB others CONFIGURE_DEPENDS readers/*.cpp solvers/*.cpp tools/*.cpp)
add_library(wec-fuzz OBJECT ${statements} ${others} support/fuzz.cpp support/description_bytes.cpp)
wec_compile_options(wec-fuzz)
wec_compile_together(wec-fuzz)
target_link_libraries(wec-fuzz PUBLIC wec-naive)

add_executable(fuzz-known-inputs EXCLUDE_FROM_ALL support/known_inputs.cpp)
wec_compile_options(fuzz-known-inputs)
target_link_libraries(fuzz-known-inputs PRIVATE wec-fuzz)

# Each folder of the corpus names a target.
file(GLOB targets RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/corpus CONFIGURE_DEPENDS corpus/*)

if(WEC_BUILD_TESTS)
  add_executable(fuzz-replay support/replay.cpp)
  wec_compile_options(fuzz-replay)
  target_link_libraries(fuzz-replay PRIVATE wec-fuzz)
  foreach(target IN LISTS targets)
    add_test(NAME corpus.${target}
      COMMAND fuzz-replay ${target} ${CMAKE_CURRENT_SOURCE_DIR}/corpus/${target})
  endforeach()
endif()

if(WEC_BUILD_FUZZERS)
  add_library(fuzz-entry OBJECT support/entry.cpp)
  add_library(fuzz-mutator OBJECT support/mutator.cpp)
  foreach(part fuzz-entry fuzz-mutator)
    wec_compile_options(${part})
    target_link_libraries(${part} PRIVATE wec-naive)
  endforeach()
  # The programs differ only in one line, so nothing else is compiled again for each.
  foreach(target IN LISTS targets)
    file(CONFIGURE OUTPUT name_of_${target}.cpp
      CONTENT "namespace wec::fuzz { const char* target_name() { return \"${target}\"; } }\n")
    add_executable(fuzz-${target} ${CMAKE_CURRENT_BINARY_DIR}/name_of_${target}.cpp)
    target_link_libraries(fuzz-${target} PRIVATE fuzz-entry wec-fuzz wec::fuzz)
  endforeach()
  foreach(target packing online offline optimum)
    target_link_libraries(fuzz-${target} PRIVATE fuzz-mutator)
  endforeach()

  # Tracing comparisons helps the engine only through a parser, and slows everything else down.
  # The parsers outside io/ get their tracing back, and with other options they are compiled alone.
  get_target_property(untraced wec WEC_PARTS)
  list(REMOVE_ITEM untraced wec-io)
  foreach(part IN LISTS untraced ITEMS wec-fuzz wec-naive)
    target_compile_options(${part} PRIVATE -fno-sanitize-coverage=trace-cmp,indirect-calls,stack-depth)
  endforeach()
  # The search only proposes inputs, so the engine has nothing to learn from its branches.
  target_compile_options(wec-search PRIVATE -fno-sanitize=fuzzer-no-link)
  file(GLOB_RECURSE parsers ${PROJECT_SOURCE_DIR}/src/wec/*.cpp)
  list(FILTER parsers INCLUDE REGEX "/(weight_text|text|formula|protocol)\\.cpp$")
  set_source_files_properties(${parsers} readers/parsers.cpp DIRECTORY ${PROJECT_SOURCE_DIR} .
    PROPERTIES COMPILE_OPTIONS -fsanitize-coverage=trace-cmp)
endif()
