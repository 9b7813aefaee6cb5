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

# Holds any lexer to the plain automaton.
add_library(agreement STATIC helpers/agreement/agreement.cpp helpers/agreement/random_cases.cpp)
target_link_libraries(agreement PUBLIC test_helpers)

# Replaces operator new in the suites that link it.
add_library(counted_allocations OBJECT helpers/allocations/allocations.cpp)
target_link_libraries(counted_allocations PUBLIC test_helpers)
target_link_options(counted_allocations INTERFACE -Wl,--wrap=realloc)

# Builds the *.cpp of the calling folder, and of its FOLDERS, into the GoogleTest program NAME_test.
# The other arguments are libraries.
function(lexgen_add_suite name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" FOLDERS)
  list(TRANSFORM arg_FOLDERS APPEND /*.cpp)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp ${arg_FOLDERS})
  add_executable(${name}_test ${sources})
  target_link_libraries(${name}_test PRIVATE test_helpers ${arg_UNPARSED_ARGUMENTS})
  add_test(NAME ${name} COMMAND ${name}_test)
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
option(LEXGEN_EXTENDED_TESTS "Build the instrumented lexers, which are slow to compile" ON)
if(NOT LEXGEN_EXTENDED_TESTS)
  list(FILTER suites EXCLUDE REGEX "/(engines|fuzz|steps)/CMakeLists.txt$")
endif()
foreach(suite IN LISTS suites)
  cmake_path(GET suite PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
