lexgen_add_suite(cli)
add_dependencies(cli_test lexgen lexgen_man_page)
