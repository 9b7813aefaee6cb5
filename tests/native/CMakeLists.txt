add_subdirectory(lanes)

lexgen_add_suite(native counted_allocations FOLDERS front input machine)
lexgen_generate(TARGET native_test SPEC values.l FLAGS -w)
lexgen_generate(TARGET native_test SPEC letters.l SHARED_RUNTIME)
lexgen_generate(TARGET native_test SPEC before.l SHARED_RUNTIME FLAGS --engine=table)
lexgen_generate(TARGET native_test SPEC modes.l HEADER modes.hpp C_HEADER modes.h SHARED_RUNTIME
  FLAGS -w)
lexgen_generate(TARGET native_test SPEC hooks.l HEADER hooks.hpp C_HEADER hooks.h SHARED_RUNTIME
  FLAGS -w)
target_sources(native_test PRIVATE c_caller.c)
set_source_files_properties(c_caller.c PROPERTIES COMPILE_OPTIONS "-std=c99;-pedantic;-Wall;-Werror")

add_dependencies(native_test calculator format_blocks json_lexer sums tiny tokenise_python)
target_compile_definitions(native_test PRIVATE
  CALCULATOR="$<TARGET_FILE:calculator>"
  FORMAT_BLOCKS="$<TARGET_FILE:format_blocks>"
  JSON_LEXER="$<TARGET_FILE:json_lexer>"
  SUMS="$<TARGET_FILE:sums>"
  TINY="$<TARGET_FILE:tiny>"
  TOKENISE_PYTHON="$<TARGET_FILE:tokenise_python>")

# The tests compile these themselves. The target shows the linter how.
add_library(native_programs OBJECT EXCLUDE_FROM_ALL portable/main.cpp threads/main.cpp)
target_link_libraries(native_programs PRIVATE lexgen_warnings)
lexgen_generate(TARGET native_programs SPEC values.l FLAGS -w)
