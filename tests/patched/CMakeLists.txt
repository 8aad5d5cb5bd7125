# Programs from patched copies of the sources. A test builds them, so that a patch which no longer
# applies fails that test and not the whole build.
set(planted packing/typed_next_fit.hpp packing/typed_next_fit.cpp coloring/online.cpp
  coloring/forest.cpp coloring/simple.cpp coloring/first_fit.cpp coloring/packed.cpp
  coloring/forest_packed.cpp coloring/skeleton.cpp packing/optimal.cpp coloring/fewest.cpp)
list(TRANSFORM planted PREPEND src/wec/)
file(GLOB paper RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/src/wec/paper/*.hpp)
file(GLOB properties RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/tests/property/*.cpp)
file(GLOB fuzz_targets RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/tests/fuzz/*.cpp)
set(names ${planted} ${paper} ${properties} ${fuzz_targets} src/wec/coloring/registry.cpp)
list(TRANSFORM names PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE originals)
list(TRANSFORM names PREPEND ${CMAKE_CURRENT_BINARY_DIR}/ OUTPUT_VARIABLE copies)
foreach(files planted properties fuzz_targets)
  list(TRANSFORM ${files} PREPEND ${CMAKE_CURRENT_BINARY_DIR}/)
endforeach()
add_custom_command(OUTPUT ${copies} DEPENDS patch.py ${originals}
  COMMAND python3 ${CMAKE_CURRENT_SOURCE_DIR}/patch.py ${PROJECT_SOURCE_DIR} ${names})
add_custom_target(patched-sources DEPENDS ${copies})

# The linker takes from the library only what these objects do not define.
add_library(planted OBJECT ${planted})
target_include_directories(planted BEFORE PUBLIC ${CMAKE_CURRENT_BINARY_DIR}/src)
target_link_libraries(planted PUBLIC wec-naive)
wec_compile_together(planted)
add_dependencies(planted patched-sources)

# `scripts/bench . statements` runs the programs named "weakened". They have the mistakes of both
# versions, and their bounds can be lowered.
if(WEC_BUILD_FUZZERS)
  add_library(weakened-targets OBJECT ${fuzz_targets} ../fuzz/support/fuzz.cpp)
  wec_compile_together(weakened-targets)
  target_link_libraries(weakened-targets PUBLIC planted)
  foreach(part planted weakened-targets)
    target_compile_options(${part} PRIVATE -fno-sanitize-coverage=trace-cmp,indirect-calls,stack-depth)
  endforeach()
  foreach(file IN LISTS fuzz_targets)
    cmake_path(GET file STEM target)
    add_executable(weakened-${target} ${PROJECT_BINARY_DIR}/tests/fuzz/name_of_${target}.cpp)
    target_link_libraries(weakened-${target} PRIVATE fuzz-entry weakened-targets planted -fsanitize=fuzzer)
  endforeach()
endif()
if(NOT WEC_BUILD_TESTS)
  return()
endif()

add_executable(weakened-paper-tests ${properties})
wec_compile_together(weakened-paper-tests)
target_compile_options(weakened-paper-tests PRIVATE -O1)
target_link_libraries(weakened-paper-tests PRIVATE planted GTest::gmock_main rapidcheck_gtest)

add_executable(planted-tests assertions_test.cpp paper_assertions_test.cpp)
wec_compile_together(planted-tests)
target_link_libraries(planted-tests PRIVATE planted GTest::gmock_main)
foreach(target planted-tests weakened-paper-tests)
  target_compile_definitions(${target} PRIVATE WEC_ROOT="${PROJECT_SOURCE_DIR}")
endforeach()
add_executable(planted-wec)
target_link_libraries(planted-wec PRIVATE planted wec-cli-objects)
add_executable(planted-fuzz-tie ../support/plain.cpp)
target_link_libraries(planted-fuzz-tie PRIVATE planted tie-objects)
add_executable(planted-paper-tests)
target_link_libraries(planted-paper-tests PRIVATE planted paper-objects)
add_executable(planted-fuzz-replay ../fuzz/support/replay.cpp)
target_link_libraries(planted-fuzz-replay PRIVATE planted wec-fuzz)

add_library(toy OBJECT ${CMAKE_CURRENT_BINARY_DIR}/src/wec/coloring/registry.cpp)
target_link_libraries(toy PUBLIC wec-naive)
add_dependencies(toy patched-sources)
foreach(target planted planted-tests planted-fuzz-tie planted-fuzz-replay toy)
  target_compile_options(${target} PRIVATE -O0)
endforeach()

add_executable(toy-wec)
target_link_libraries(toy-wec PRIVATE toy wec-cli-objects)
add_executable(toy-property-tests)
target_link_libraries(toy-property-tests PRIVATE toy property-objects)
add_executable(toy-fuzz-replay ../fuzz/support/replay.cpp)
target_link_libraries(toy-fuzz-replay PRIVATE toy wec-fuzz)

add_test(NAME patched.build COMMAND ${CMAKE_COMMAND} --build ${PROJECT_BINARY_DIR} --target planted-tests
  planted-wec planted-paper-tests planted-fuzz-replay toy-wec toy-property-tests toy-fuzz-replay)
set_tests_properties(patched.build PROPERTIES FIXTURES_SETUP patched COST 100)
add_test(NAME patched.assertions COMMAND planted-tests --gtest_brief=1)
set_tests_properties(patched.assertions PROPERTIES FIXTURES_REQUIRED patched)
foreach(name toy solvers statements)
  add_test(NAME patched.${name} COMMAND ${WEC_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/test_${name}.py)
  set_tests_properties(patched.${name} PROPERTIES FIXTURES_REQUIRED patched
    ENVIRONMENT "WEC_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/cli")
endforeach()
