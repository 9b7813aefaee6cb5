find_package(GTest REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(re2 REQUIRED IMPORTED_TARGET re2)

# Helpers that several suites share.
file(GLOB helper_sources CONFIGURE_DEPENDS helpers/*.cpp)
add_library(test_helpers STATIC ${helper_sources})
target_link_libraries(test_helpers PUBLIC lexgen_library GTest::gmock GTest::gtest_main)
if(NOT LEXGEN_FUZZING)
  target_compile_options(test_helpers PUBLIC -O0)
endif()
target_compile_definitions(test_helpers PRIVATE
  LEXGEN_SOURCE_DIR="${PROJECT_SOURCE_DIR}" LEXGEN_BINARY_DIR="${PROJECT_BINARY_DIR}"
  LEXGEN_TREE="${lexgen_tree}" LEXGEN_CONFIG="$<CONFIG>")

# Builds the *.cpp of the calling folder into the GoogleTest program NAME_test.
function(lexgen_add_suite name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name}_test ${sources})
  target_link_libraries(${name}_test PRIVATE test_helpers ${ARGN})
  add_test(NAME ${name} COMMAND ${name}_test)
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
option(LEXGEN_EXTENDED_TESTS "Build the suites whose instrumented lexers are slow to compile" ON)
if(NOT LEXGEN_EXTENDED_TESTS)
  list(FILTER suites EXCLUDE REGEX "/(engines|fuzz|model|steps)/CMakeLists.txt$")
endif()
foreach(suite IN LISTS suites)
  cmake_path(GET suite PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
