add_executable(format_blocks format_blocks.cpp)
lexgen_generate(TARGET format_blocks SPEC blocks.l HEADER blocks.hpp SHARED_RUNTIME)
target_link_libraries(format_blocks PRIVATE ${warnings})
