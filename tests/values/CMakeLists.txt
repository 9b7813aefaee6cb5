lexgen_add_suite(values PkgConfig::re2)
