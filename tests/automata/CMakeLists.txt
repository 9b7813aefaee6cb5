find_package(rapidcheck REQUIRED)
lexgen_add_suite(automata PkgConfig::re2 rapidcheck)
