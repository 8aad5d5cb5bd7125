cmake_minimum_required(VERSION 3.25)
project(color-plainly LANGUAGES CXX)

# This component needs no library but GMP.
find_package(wec CONFIG REQUIRED COMPONENTS paper)
add_executable(color-plainly main.cpp)
target_link_libraries(color-plainly PRIVATE wec::paper)
