add_library(wec-naive STATIC naive.cpp plain.cpp)
wec_compile_options(wec-naive)
target_include_directories(wec-naive PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(wec-naive PUBLIC wec)
