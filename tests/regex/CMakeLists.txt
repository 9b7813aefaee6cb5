lexgen_add_suite(regex)
