lexgen_add_suite(systems)
add_dependencies(systems_test lexgen)

# The suite compiles these again, for other systems.
add_executable(systems_reals programs/reals.cpp)
target_include_directories(systems_reals PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(systems_reals PRIVATE lexgen_warnings)
add_test(NAME reals COMMAND systems_reals)
