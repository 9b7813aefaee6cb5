find_program(ANTLR_TOOL antlr4)
find_path(ANTLR_INCLUDE_DIR antlr4-runtime.h PATH_SUFFIXES antlr4-runtime)
find_library(ANTLR_LIBRARY antlr4-runtime)
if(NOT ANTLR_TOOL OR NOT ANTLR_INCLUDE_DIR OR NOT ANTLR_LIBRARY)
  return()
endif()

# ANTLR makes the parser from the grammar, and lexgen the lexer.
set(grammar ${CMAKE_CURRENT_SOURCE_DIR}/Settings.g4)
set(parser ${CMAKE_CURRENT_BINARY_DIR}/parser)
add_custom_command(OUTPUT parser/SettingsParser.cpp parser/SettingsParser.h
  COMMAND ${ANTLR_TOOL} -Dlanguage=Cpp -no-listener -o ${parser} ${grammar}
  DEPENDS ${grammar} VERBATIM)
add_custom_command(OUTPUT Settings.l
  COMMAND lexgen::lexgen --from-antlr=${grammar} -o Settings.l
  DEPENDS ${grammar} lexgen::lexgen VERBATIM)

add_executable(settings settings.cpp ${parser}/SettingsParser.cpp)
lexgen_generate(TARGET settings SPEC ${CMAKE_CURRENT_BINARY_DIR}/Settings.l)
target_include_directories(settings SYSTEM PRIVATE ${ANTLR_INCLUDE_DIR} ${parser})
target_link_libraries(settings PRIVATE ${ANTLR_LIBRARY})
set_target_properties(settings PROPERTIES CXX_STANDARD 17 UNITY_BUILD OFF)
