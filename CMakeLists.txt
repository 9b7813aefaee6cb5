cmake_minimum_required(VERSION 3.22)
project(lexgen VERSION 0.1.0 DESCRIPTION "A fast lex-style scanner generator" LANGUAGES C CXX)

include(GNUInstallDirs)
option(BUILD_TESTING "Build the tests" ON)
option(LEXGEN_WERROR "Treat compiler warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

add_library(lexgen_warnings INTERFACE)
target_compile_options(lexgen_warnings INTERFACE
  -Wall -Wextra -Wpedantic -Wconversion -Wshadow $<$<BOOL:${LEXGEN_WERROR}>:-Werror>)

add_subdirectory(lexgen)
include(cmake/flex_replacement.cmake)
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
