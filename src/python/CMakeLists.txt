# The module wec._core. scripts/python builds it in place, and pip through scikit-build-core.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

pybind11_add_module(wec-python NO_EXTRAS attacks.cpp drawing.cpp module.cpp solving.cpp values.cpp work.cpp)
wec_compile_options(wec-python)
wec_compile_together(wec-python)
wec_optimize_lightly(wec-python)
target_compile_definitions(wec-python PRIVATE WEC_VERSION="${PROJECT_VERSION}")
target_link_libraries(wec-python PRIVATE wec fmt::fmt)
# The module exports nothing of the static libraries in it, of which CaDiCaL is not made to be shared.
target_link_options(wec-python PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(wec-python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/python/wec)

if(SKBUILD)
  install(TARGETS wec-python DESTINATION wec)
else()
  set_target_properties(wec-python PROPERTIES EXCLUDE_FROM_ALL ON)
  file(GLOB package CONFIGURE_DEPENDS wec/*.py wec/*.pyi wec/py.typed)
  foreach(file IN LISTS package)
    cmake_path(GET file FILENAME name)
    configure_file(${file} ${PROJECT_BINARY_DIR}/python/wec/${name} COPYONLY)
  endforeach()
endif()
