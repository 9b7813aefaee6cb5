add_executable(calculator calculator.cpp)
lexgen_generate(TARGET calculator SPEC ../calc.l)
target_link_libraries(calculator PRIVATE ${warnings})
