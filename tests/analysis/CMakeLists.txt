lexgen_add_suite(analysis)
