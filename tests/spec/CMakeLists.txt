lexgen_add_suite(spec)
