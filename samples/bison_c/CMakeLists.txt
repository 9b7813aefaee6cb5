find_package(BISON 3.6)
if(NOT BISON_FOUND)
  return()
endif()
bison_target(sums_parser parser.y ${CMAKE_CURRENT_BINARY_DIR}/parser.c)

add_executable(sums ${BISON_sums_parser_OUTPUTS})
lexgen_generate(TARGET sums SPEC ../calc.l C_HEADER calc.h SHARED_RUNTIME)
