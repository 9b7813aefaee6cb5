lexgen_add_suite(samples)
foreach(language c json calc javascript lua)
  lexgen_generate(TARGET samples_test SPEC ${PROJECT_SOURCE_DIR}/samples/${language}.l
    SHARED_RUNTIME FLAGS -Werror)
endforeach()
add_dependencies(samples_test highlight lexgen)
target_compile_definitions(samples_test PRIVATE HIGHLIGHT="$<TARGET_FILE:highlight>")
target_compile_options(highlight PRIVATE -O0)
