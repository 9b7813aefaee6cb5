# Every engine, on specs of our own and on random ones, compiled into one sanitised program.
add_executable(write_lexers programs/write_lexers.cpp)
target_link_libraries(write_lexers PRIVATE agreement)

file(GLOB specs CONFIGURE_DEPENDS specs/*.l)
list(APPEND specs ${PROJECT_SOURCE_DIR}/samples/c.l ${PROJECT_SOURCE_DIR}/samples/json.l)
set(lexers ${CMAKE_CURRENT_BINARY_DIR}/lexers_0.cpp ${CMAKE_CURRENT_BINARY_DIR}/lexers_1.cpp)
add_custom_command(OUTPUT ${lexers} COMMAND write_lexers ${lexers} ${specs}
  DEPENDS write_lexers ${specs} VERBATIM)

find_package(Threads REQUIRED)
lexgen_add_suite(engines agreement Threads::Threads)
target_sources(engines_test PRIVATE ${lexers})
set_source_files_properties(${lexers} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_compile_options(engines_test PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all)
target_link_options(engines_test PRIVATE -fsanitize=address,undefined)
