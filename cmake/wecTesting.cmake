# The targets wec::properties and wec::fuzz. What they link depends on the project that uses them, so
# the build and the installed package both read this file.
if(TARGET wec::properties)
  return()
endif()

add_library(wec::properties INTERFACE IMPORTED GLOBAL)
target_link_libraries(wec::properties INTERFACE wec::wec GTest::gtest GTest::gtest_main)
# A project may still bring its own GoogleTest, so the system's is looked for only at the very end.
function(wec_find_googletest)
  if(NOT TARGET GTest::gtest_main)
    set(CMAKE_FIND_PACKAGE_TARGETS_GLOBAL ON)
    find_package(GTest CONFIG QUIET)
  endif()
endfunction()
cmake_language(DEFER DIRECTORY ${CMAKE_SOURCE_DIR} CALL wec_find_googletest)

# A service such as OSS-Fuzz names its engine in LIB_FUZZING_ENGINE. It is kept in the cache, since
# CMake may run again where that variable is not set.
if(NOT "$ENV{LIB_FUZZING_ENGINE}" STREQUAL "")
  set(WEC_FUZZING_ENGINE "$ENV{LIB_FUZZING_ENGINE}" CACHE STRING "What wec::fuzz links" FORCE)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  # Apple's clang, which has another id, comes without libFuzzer.
  set(WEC_FUZZING_ENGINE -fsanitize=fuzzer CACHE STRING "What wec::fuzz links")
endif()
add_library(wec::fuzz INTERFACE IMPORTED GLOBAL)
separate_arguments(wec_engine UNIX_COMMAND "${WEC_FUZZING_ENGINE}")
target_link_libraries(wec::fuzz INTERFACE wec::wec ${wec_engine})
# The linker of macOS must be told that a weak function may be missing.
target_link_options(wec::fuzz INTERFACE "$<$<PLATFORM_ID:Darwin>:LINKER:-U,_LLVMFuzzerMutate>")
if(NOT wec_engine)
  target_compile_definitions(wec::fuzz INTERFACE WEC_FUZZ_WITHOUT_AN_ENGINE)
elseif(wec_engine MATCHES "[=.]fuzzer" AND CMAKE_CXX_COMPILER_ID MATCHES Clang)
  target_compile_options(wec::fuzz INTERFACE -fsanitize=fuzzer-no-link)
endif()
