# The component "paper" is wec::paper, which needs only GMP. The component "wec" is the whole
# library, wec::wec. A project that names no component gets both.
include("${CMAKE_CURRENT_LIST_DIR}/wecGmp.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/wecPaperTargets.cmake")
set(wec_paper_FOUND TRUE)
if(wec_FIND_COMPONENTS STREQUAL "paper")
  return()
endif()

if(NOT EXISTS "${CMAKE_CURRENT_LIST_DIR}/wecTargets.cmake")
  set(wec_FOUND FALSE)
  set(wec_NOT_FOUND_MESSAGE "wec was installed with WEC_PAPER_ONLY, so ask for COMPONENTS paper.")
  return()
endif()
include("${CMAKE_CURRENT_LIST_DIR}/wecDependencies.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/wecTargets.cmake")
set(wec_wec_FOUND TRUE)
