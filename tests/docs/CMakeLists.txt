lexgen_add_suite(docs)
add_dependencies(docs_test lexgen)
