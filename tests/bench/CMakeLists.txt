find_package(Boost CONFIG REQUIRED)

# The floor gets the same allocator as the command.
add_executable(bench-floor floor.cpp ${PROJECT_SOURCE_DIR}/src/cli/huge_pages.cpp)
target_link_libraries(bench-floor PRIVATE wec)
add_executable(bench-boost boost_edge_coloring.cpp)
target_link_libraries(bench-boost PRIVATE Boost::headers)
add_executable(bench-search-steps search_steps.cpp)
target_link_libraries(bench-search-steps PRIVATE wec)
foreach(target bench-floor bench-boost bench-search-steps)
  wec_compile_options(${target})
endforeach()
# GCC reports this inside Boost's own header.
target_compile_options(bench-boost PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
