find_package(GTest CONFIG REQUIRED GLOBAL)
find_package(rapidcheck CONFIG REQUIRED GLOBAL)

# The first Python on the path may be one that does not see the system's packages. If none has these
# modules, any will do, and the tests that need them are skipped.
function(has_test_modules result python)
  execute_process(COMMAND ${python} -c "import jsonschema, networkx, pandas" RESULT_VARIABLE failed ERROR_QUIET)
  if(failed)
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()
find_program(WEC_PYTHON python3 HINTS /usr/bin VALIDATOR has_test_modules)
find_program(WEC_PYTHON python3 HINTS /usr/bin REQUIRED)

# Three programs, so that the library is not linked once for each file. The paper's statements lie
# directly in property/, and all other properties in its subfolders.
file(GLOB unit_sources CONFIGURE_DEPENDS unit/*.cpp)
file(GLOB paper_sources CONFIGURE_DEPENDS property/*.cpp)
file(GLOB property_sources CONFIGURE_DEPENDS property/*/*.cpp)
foreach(kind unit paper property)
  add_library(${kind}-objects OBJECT ${${kind}_sources})
  wec_compile_options(${kind}-objects)
  wec_compile_together(${kind}-objects)
  # These files take far longer to optimize than to run.
  target_compile_options(${kind}-objects PRIVATE -O0)
  target_compile_definitions(${kind}-objects PRIVATE WEC_ROOT="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${kind}-objects PUBLIC wec-naive GTest::gmock_main rapidcheck_gtest)
  add_executable(${kind}-tests)
  target_link_libraries(${kind}-tests PRIVATE ${kind}-objects)
endforeach()
add_test(NAME unit COMMAND unit-tests --gtest_brief=1)
add_test(NAME property COMMAND property-tests --gtest_brief=1)

# The properties are seeded unless RC_PARAMS is set, as `scripts/test --long` does.
set(seeded ENVIRONMENT_MODIFICATION "RC_PARAMS=string_prepend:seed=2012 max_success=300 ")
set_tests_properties(property PROPERTIES ${seeded})
# Each of the paper's properties is a test of its own, so `ctest -L paper` lists them by name.
include(GoogleTest)
gtest_discover_tests(paper-tests PROPERTIES LABELS paper ${seeded})
# The plain algorithms are compiled into these tests, and they are too slow without optimization.
target_compile_options(paper-objects PRIVATE -O1)

# The same property must refute a false claim when it is switched on.
add_test(NAME property.refutes-lemma-2.3
  COMMAND property-tests --gtest_filter=*EveryPrefix/lemma_2_3)
set_tests_properties(property.refutes-lemma-2.3 PROPERTIES
  ENVIRONMENT "WEC_ATTACK=lemma-2.3;RC_PARAMS=seed=1"
  PASS_REGULAR_EXPRESSION "lemma-2.3 is violated")

add_executable(example-next-fit ${PROJECT_SOURCE_DIR}/examples/adapters/next_fit.cpp)
wec_compile_options(example-next-fit)
target_link_libraries(example-next-fit PRIVATE wec::gmp)

file(GLOB scripts CONFIGURE_DEPENDS cli/test_*.py)
foreach(script IN LISTS scripts)
  get_filename_component(name ${script} NAME_WE)
  string(REPLACE "test_" "cli." name ${name})
  add_test(NAME ${name} COMMAND ${WEC_PYTHON} -B ${script})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "WEC_BUILD=${PROJECT_BINARY_DIR}" TIMEOUT 900)
endforeach()

# The command and the unit tests once more, with the calls that systems other than Linux get. The
# linker takes from the library only what this object does not define.
add_library(portable OBJECT ${PROJECT_SOURCE_DIR}/${system})
wec_compile_options(portable)
target_compile_definitions(portable PRIVATE WEC_PORTABLE)
target_link_libraries(portable PUBLIC wec)
add_executable(portable-unit-tests)
target_link_libraries(portable-unit-tests PRIVATE portable unit-objects)
add_test(NAME portable.unit COMMAND portable-unit-tests --gtest_brief=1 --gtest_filter=System.*:OutputFile.*)
add_executable(portable-wec)
target_link_libraries(portable-wec PRIVATE portable wec-cli-objects)
set_target_properties(portable-wec PROPERTIES OUTPUT_NAME wec RUNTIME_OUTPUT_DIRECTORY portable-build)
add_test(NAME portable.cli WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/cli
  COMMAND ${WEC_PYTHON} -B -m unittest test_destinations test_judge
    test_output.Output.test_a_descriptor_is_appended_to
    test_output.Output.test_links_long_names_modes_and_owners_stay
    test_limits.Limits.test_a_full_disk_is_an_error_and_keeps_the_old_file)
set_tests_properties(portable.cli PROPERTIES ENVIRONMENT "WEC_BUILD=$<TARGET_FILE_DIR:portable-wec>" TIMEOUT 900)

# The longest start first.
set_tests_properties(cli.bounds cli.subtle cli.as_written cli.search cli.aided_search cli.mistakes cli.conform cli.consumer cli.release property PROPERTIES COST 100)
