add_executable(highlight highlight.cpp)
lexgen_generate(TARGET highlight SPEC lines.l)
target_link_libraries(highlight PRIVATE ${warnings})
