# The rest of the installation and of the CMake package, after wecPaper.cmake; and the Debian package.
install(TARGETS wec EXPORT wecTargets)

# The public headers lie directly in the folders of src/wec. Of the headers in their subfolders, only
# those that a public one includes are installed.
file(GLOB pending RELATIVE ${PROJECT_SOURCE_DIR}/src CONFIGURE_DEPENDS src/wec/*/*.hpp)
# The jobs of the command and of Python are internal.
list(FILTER pending EXCLUDE REGEX "^wec/commands/")
set(installed "")
while(pending)
  list(POP_FRONT pending header)
  if(NOT header IN_LIST installed)
    list(APPEND installed ${header})
    cmake_path(GET header PARENT_PATH folder)
    install(FILES src/${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/${folder})
    file(STRINGS src/${header} included REGEX "^#include \"wec/")
    list(TRANSFORM included REPLACE "^#include \"(.*)\"$" "\\1")
    list(APPEND pending ${included})
  endif()
endwhile()

install(EXPORT wecTargets NAMESPACE wec:: DESTINATION ${package_dir})
install(FILES cmake/wecDependencies.cmake cmake/wecTesting.cmake DESTINATION ${package_dir})
if(WEC_BUILD_COMMAND)
  install(TARGETS wec-cli)
  add_custom_command(TARGET wec-cli POST_BUILD BYPRODUCTS wec.1 wec.bash
    COMMAND wec-cli manual > wec.1 COMMAND wec-cli completion > wec.bash)
  install(FILES ${PROJECT_BINARY_DIR}/wec.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/wec.bash RENAME wec
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()
install(FILES README.md LICENSE TYPE DOC)
install(FILES LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY docs examples spec TYPE DOC PATTERN __pycache__ EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The wec authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
# The command's shared libraries are detected. The static library needs these to link.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS
  "pkg-config, libgmp-dev, libfmt-dev, libpugixml-dev, coinor-libclp-dev, zlib1g-dev, libcadical-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, g++, clang, libclang-rt-dev, libgmock-dev, librapidcheck-dev")
include(CPack)
