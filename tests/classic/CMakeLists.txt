lexgen_add_suite(classic)
add_dependencies(classic_test lexgen)
