lexgen_add_suite(tables)
