# GMP, which is all that wec::paper needs. The build and the installed package both read this file.
if(NOT TARGET wec::gmp)
  find_path(WEC_GMPXX_INCLUDE_DIR gmpxx.h REQUIRED)
  find_library(WEC_GMPXX_LIBRARY gmpxx REQUIRED)
  find_library(WEC_GMP_LIBRARY gmp REQUIRED)
  add_library(wec::gmp INTERFACE IMPORTED GLOBAL)
  set_target_properties(wec::gmp PROPERTIES
    INTERFACE_INCLUDE_DIRECTORIES "${WEC_GMPXX_INCLUDE_DIR}"
    INTERFACE_LINK_LIBRARIES "${WEC_GMPXX_LIBRARY};${WEC_GMP_LIBRARY}")
endif()
