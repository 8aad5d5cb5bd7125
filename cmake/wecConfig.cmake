include("${CMAKE_CURRENT_LIST_DIR}/wecDependencies.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/wecTargets.cmake")
