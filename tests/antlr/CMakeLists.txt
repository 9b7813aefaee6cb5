lexgen_add_suite(antlr)
add_dependencies(antlr_test lexgen)

# The sample needs Java, so only the extended tests build it.
if(TARGET settings)
  set_target_properties(settings PROPERTIES EXCLUDE_FROM_ALL ON)
  target_compile_options(settings PRIVATE -O0)
  if(LEXGEN_EXTENDED_TESTS)
    add_dependencies(antlr_test settings)
    target_compile_definitions(antlr_test PRIVATE SETTINGS="$<TARGET_FILE:settings>")
  endif()
endif()
