# What takes flex's place: its three command names, FlexLexer.h and libfl.
#
# They go under a prefix of their own, lib/lexgen, so that installing never touches the system's
# flex. The build tree has the same layout.
set(flex_prefix lib/lexgen)
set(flex_tree ${PROJECT_BINARY_DIR}/${flex_prefix})
set(classic_runtime ${PROJECT_SOURCE_DIR}/runtime/classic)

# One object for each function, so that a program may define either itself.
add_library(lexgen_fl STATIC ${classic_runtime}/libfl/main.c ${classic_runtime}/libfl/yywrap.c)
target_link_libraries(lexgen_fl PRIVATE lexgen_warnings)
set_target_properties(lexgen_fl PROPERTIES
  OUTPUT_NAME fl ARCHIVE_OUTPUT_DIRECTORY ${flex_tree}/lib POSITION_INDEPENDENT_CODE ON)
add_dependencies(lexgen lexgen_fl)

configure_file(${classic_runtime}/cxx/FlexLexer.h ${flex_tree}/include/FlexLexer.h COPYONLY)
if(LEXGEN_INSTALL)
  install(TARGETS lexgen_fl ARCHIVE DESTINATION ${flex_prefix}/lib)
  install(FILES ${classic_runtime}/cxx/FlexLexer.h DESTINATION ${flex_prefix}/include)
endif()

# Makes a link that leads to `built` in the build tree, and to `installed` once installed.
function(lexgen_add_flex_link folder name built installed)
  set(staging ${PROJECT_BINARY_DIR}/flex_links)
  file(MAKE_DIRECTORY ${flex_tree}/${folder} ${staging})
  file(CREATE_LINK ${built} ${flex_tree}/${folder}/${name} SYMBOLIC)
  file(CREATE_LINK ${installed} ${staging}/${name} SYMBOLIC)
  if(LEXGEN_INSTALL)
    install(FILES ${staging}/${name} DESTINATION ${flex_prefix}/${folder})
  endif()
endfunction()

file(RELATIVE_PATH installed_lexgen
  ${CMAKE_INSTALL_PREFIX}/${flex_prefix}/bin ${CMAKE_INSTALL_FULL_BINDIR}/lexgen)
foreach(name IN ITEMS flex lex flex++)
  lexgen_add_flex_link(bin ${name} ../../../bin/lexgen ${installed_lexgen})
endforeach()
lexgen_add_flex_link(lib libl.a libfl.a libfl.a)
