# The compiler makes each basic block of the lexer count itself, and the linker does the same for the
# C library's loops.
add_library(counted_tasks OBJECT counted/names.cpp counted/tasks.cpp)
target_include_directories(counted_tasks PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(counted_tasks PRIVATE lexgen_warnings)
target_compile_options(counted_tasks PRIVATE -O0 -fsanitize-coverage=trace-pc)
set_target_properties(counted_tasks PROPERTIES UNITY_BUILD OFF)
lexgen_generate(TARGET counted_tasks SPEC counted/hostile.l FLAGS -w)

lexgen_add_suite(steps counted_tasks)
foreach(function memchr memcmp memcpy memmove memset)
  target_link_options(steps_test PRIVATE -Wl,--wrap=${function})
endforeach()
