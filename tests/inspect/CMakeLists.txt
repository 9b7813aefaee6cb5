lexgen_add_suite(inspect)
