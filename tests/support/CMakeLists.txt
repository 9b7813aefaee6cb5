lexgen_add_suite(support)
