lexgen_add_suite(systems)
add_dependencies(systems_test lexgen)

# The suite compiles these again, for other systems.
add_executable(systems_reals programs/reals.cpp)
target_include_directories(systems_reals PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(systems_reals PRIVATE lexgen_warnings)
add_test(NAME reals COMMAND systems_reals)

# This target only shows the linter how.
add_library(systems_everywhere OBJECT EXCLUDE_FROM_ALL programs/everywhere.cpp)
target_link_libraries(systems_everywhere PRIVATE lexgen_warnings)
lexgen_generate(TARGET systems_everywhere SPEC programs/everywhere.l)
