# find_package(lexgen) gives the program lexgen::lexgen and the function lexgen_generate().
include("${CMAKE_CURRENT_LIST_DIR}/lexgen-targets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/lexgen_generate.cmake")
