find_package(BISON 3.6)
if(NOT BISON_FOUND)
  return()
endif()
bison_target(tiny_parser parser.y ${CMAKE_CURRENT_BINARY_DIR}/parser.cpp)

add_executable(tiny ${BISON_tiny_parser_OUTPUTS})
lexgen_generate(TARGET tiny SPEC tiny.l HEADER tiny.hpp SHARED_RUNTIME)
