lexgen_add_suite(samples)
foreach(language c json calc)
  lexgen_generate(TARGET samples_test SPEC ${PROJECT_SOURCE_DIR}/samples/${language}.l FLAGS -Werror)
endforeach()
