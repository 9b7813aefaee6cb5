# What takes flex's place: its three command names, FlexLexer.h and libfl.
#
# They go under a prefix of their own, lib/lexgen, so that installing never touches the system's
# flex. The build tree has the same layout.
set(flex_prefix lib/lexgen)
set(flex_tree ${lexgen_tree}/${flex_prefix})
set(flex_trees ${flex_tree})
if(is_multi_config)
  list(TRANSFORM CMAKE_CONFIGURATION_TYPES REPLACE ".+" "${PROJECT_BINARY_DIR}/\\0/${flex_prefix}"
    OUTPUT_VARIABLE flex_trees)
endif()
set(classic_runtime ${PROJECT_SOURCE_DIR}/runtime/classic)

# One object for each function, so that a program may define either itself.
add_library(lexgen_fl STATIC ${classic_runtime}/libfl/main.c ${classic_runtime}/libfl/yywrap.c)
target_link_libraries(lexgen_fl PRIVATE lexgen_warnings)
set_target_properties(lexgen_fl PROPERTIES
  OUTPUT_NAME fl ARCHIVE_OUTPUT_DIRECTORY ${flex_tree}/lib POSITION_INDEPENDENT_CODE ON
  UNITY_BUILD OFF)
add_dependencies(lexgen lexgen_fl)

foreach(tree IN LISTS flex_trees)
  configure_file(${classic_runtime}/cxx/FlexLexer.h ${tree}/include/FlexLexer.h COPYONLY)
endforeach()
if(LEXGEN_INSTALL)
  install(TARGETS lexgen_fl ARCHIVE DESTINATION ${flex_prefix}/lib)
  install(FILES ${classic_runtime}/cxx/FlexLexer.h DESTINATION ${flex_prefix}/include)
endif()

# On Windows few users may make links, so the other names are copies, made when installing.
if(WIN32)
  if(LEXGEN_INSTALL)
    foreach(name IN ITEMS flex lex flex++)
      install(PROGRAMS $<TARGET_FILE:lexgen> RENAME ${name}.exe DESTINATION ${flex_prefix}/bin)
    endforeach()
    install(FILES $<TARGET_FILE:lexgen_fl> RENAME libl.a DESTINATION ${flex_prefix}/lib)
  endif()
  return()
endif()

# Makes a link that leads to `built` in the build tree, and to `installed` once installed.
function(lexgen_add_flex_link folder name built installed)
  set(staging ${PROJECT_BINARY_DIR}/flex_links)
  foreach(tree IN LISTS flex_trees)
    file(MAKE_DIRECTORY ${tree}/${folder} ${staging})
    file(CREATE_LINK ${built} ${tree}/${folder}/${name} SYMBOLIC)
  endforeach()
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
