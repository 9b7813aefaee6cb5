lexgen_add_suite(values PkgConfig::re2)
lexgen_generate(TARGET values_test SPEC parts.l SHARED_RUNTIME FLAGS --engine=lanes)
