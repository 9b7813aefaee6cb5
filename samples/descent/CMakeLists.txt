add_executable(calculator calculator.cpp)
lexgen_generate(TARGET calculator SPEC ../calc.l HEADER calc.hpp SHARED_RUNTIME)
target_link_libraries(calculator PRIVATE ${warnings})
