add_executable(calculator calculator.cpp)
lexgen_generate(TARGET calculator SPEC calculator.l HEADER calculator.hpp SHARED_RUNTIME)
target_link_libraries(calculator PRIVATE ${warnings})
