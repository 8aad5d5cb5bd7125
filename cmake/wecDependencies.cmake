# The libraries that wec links beside GMP. The build and the installed package both read this file.
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)
find_package(fmt CONFIG REQUIRED)
find_package(pugixml CONFIG REQUIRED)
if(NOT TARGET PkgConfig::WEC_CLP)
  # The headers of Clp call CoinUtils, which not every clp.pc names.
  pkg_check_modules(WEC_CLP REQUIRED QUIET IMPORTED_TARGET GLOBAL clp coinutils)
endif()
if(NOT TARGET wec::cadical)
  find_library(WEC_CADICAL_LIBRARY cadical REQUIRED)
  find_path(WEC_CADICAL_INCLUDE_DIR cadical.hpp REQUIRED)
  add_library(wec::cadical UNKNOWN IMPORTED GLOBAL)
  set_target_properties(wec::cadical PROPERTIES
    IMPORTED_LOCATION "${WEC_CADICAL_LIBRARY}"
    INTERFACE_INCLUDE_DIRECTORIES "${WEC_CADICAL_INCLUDE_DIR}")
endif()
