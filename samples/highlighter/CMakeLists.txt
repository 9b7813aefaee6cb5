add_executable(highlight highlight.cpp)
lexgen_generate(TARGET highlight SPEC lines.l HEADER lines.hpp SHARED_RUNTIME)
target_link_libraries(highlight PRIVATE ${warnings})
