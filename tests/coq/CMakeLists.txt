# The fuzzer that compares the library and src/wec/paper with the code that is extracted from
# spec/coq. tests/patched links the same objects to algorithms with mistakes in them.
add_library(tie-objects OBJECT compare.cpp draw.cpp fuzz_tie.cpp proved_program.cpp)
wec_compile_options(tie-objects)
wec_compile_together(tie-objects)
# Nearly all of a run is spent in the proved code, so optimizing these files would only slow the build.
target_compile_options(tie-objects PRIVATE -O0)
target_compile_definitions(tie-objects PRIVATE WEC_ROOT="${PROJECT_SOURCE_DIR}")
target_link_libraries(tie-objects PUBLIC wec-naive)

add_executable(fuzz-tie)
target_link_libraries(fuzz-tie PRIVATE tie-objects)
