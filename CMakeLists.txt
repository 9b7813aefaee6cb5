cmake_minimum_required(VERSION 3.22)
project(lexgen VERSION 0.1.0 DESCRIPTION "A fast lex-style scanner generator" LANGUAGES C CXX)

include(cmake/lexgen_generate.cmake)
if(NOT PROJECT_IS_TOP_LEVEL AND CMAKE_CROSSCOMPILING AND NOT LEXGEN_EXECUTABLE
   AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
  message(FATAL_ERROR "A cross build needs -DLEXGEN_EXECUTABLE=<a lexgen for the build machine>")
endif()
if(NOT PROJECT_IS_TOP_LEVEL AND LEXGEN_EXECUTABLE)
  return()
endif()

option(LEXGEN_WERROR "Treat compiler warnings as errors" OFF)
option(LEXGEN_WITH_ICU "Use ICU, for Unicode's properties and case folding" ON)
option(LEXGEN_INSTALL "Add the rules that install lexgen" ${PROJECT_IS_TOP_LEVEL})
if(PROJECT_IS_TOP_LEVEL)
  include(CMakeDependentOption)
  cmake_dependent_option(BUILD_TESTING "Build the tests and the samples" ON
    "LEXGEN_WITH_ICU;UNIX;NOT CMAKE_CROSSCOMPILING" OFF)
  option(LEXGEN_BENCHMARKS "Offer the target 'benchmarks'" OFF)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES AND NOT CMAKE_CXX_FLAGS)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
endif()

include(GNUInstallDirs)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

add_library(lexgen_warnings INTERFACE)
target_compile_options(lexgen_warnings INTERFACE
  -Wall -Wextra -Wpedantic -Wconversion -Wshadow $<$<BOOL:${LEXGEN_WERROR}>:-Werror>)

# What is built is laid out as it will be installed, once for each configuration.
get_property(is_multi_config GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
set(lexgen_tree ${PROJECT_BINARY_DIR})
if(is_multi_config)
  string(APPEND lexgen_tree /$<CONFIG>)
endif()

add_subdirectory(lexgen)
include(cmake/flex_replacement.cmake)
if(LEXGEN_INSTALL)
  add_subdirectory(packaging)
endif()
if(PROJECT_IS_TOP_LEVEL AND BUILD_TESTING)
  enable_testing()
  add_subdirectory(samples)
  add_subdirectory(tests)
endif()
if(LEXGEN_BENCHMARKS)
  add_subdirectory(bench EXCLUDE_FROM_ALL)
endif()
