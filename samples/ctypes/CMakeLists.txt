# The library that count_tokens.py loads.
add_library(json_lexer MODULE)
lexgen_generate(TARGET json_lexer SPEC ../json.l C_HEADER json.h SHARED_RUNTIME)
set_target_properties(json_lexer PROPERTIES WINDOWS_EXPORT_ALL_SYMBOLS ON)
target_link_libraries(json_lexer PRIVATE ${warnings})
