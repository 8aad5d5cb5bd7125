# The target wec::paper, which is only headers, and the part of the CMake package that it needs.
include(${CMAKE_CURRENT_LIST_DIR}/wecGmp.cmake)
add_library(wec-paper INTERFACE)
add_library(wec::paper ALIAS wec-paper)
set_target_properties(wec-paper PROPERTIES EXPORT_NAME paper)
target_compile_features(wec-paper INTERFACE cxx_std_20)
target_include_directories(wec-paper INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(wec-paper INTERFACE wec::gmp)

if(PROJECT_IS_TOP_LEVEL AND NOT SKBUILD)
  include(CMakePackageConfigHelpers)
  set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/wec)
  install(TARGETS wec-paper EXPORT wecPaperTargets)
  install(EXPORT wecPaperTargets NAMESPACE wec:: DESTINATION ${package_dir})
  install(DIRECTORY src/wec/paper DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/wec)
  write_basic_package_version_file(wecConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
  install(FILES cmake/wecConfig.cmake cmake/wecGmp.cmake ${PROJECT_BINARY_DIR}/wecConfigVersion.cmake
    DESTINATION ${package_dir})
endif()
