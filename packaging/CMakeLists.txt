include(CMakePackageConfigHelpers)

# The CMake package holds only a program, so it suits a build for any architecture.
set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/lexgen)
install(TARGETS lexgen EXPORT lexgen-targets)
install(EXPORT lexgen-targets NAMESPACE lexgen:: DESTINATION ${package_dir})
write_basic_package_version_file(lexgen-config-version.cmake
  COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
install(FILES lexgen-config.cmake ${PROJECT_SOURCE_DIR}/cmake/lexgen_generate.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/lexgen-config-version.cmake
        DESTINATION ${package_dir})

# The man page is made by running the generator, which a cross build may be unable to do.
if(LEXGEN_EXECUTABLE OR NOT CMAKE_CROSSCOMPILING)
  set(generator "$<IF:$<BOOL:${LEXGEN_EXECUTABLE}>,${LEXGEN_EXECUTABLE},$<TARGET_FILE:lexgen>>")
  configure_file(lexgen.1.in lexgen.1.frame @ONLY)
  add_custom_command(OUTPUT lexgen.1
    COMMAND ${CMAKE_COMMAND} -DGENERATOR=${generator} -DFRAME=lexgen.1.frame -DOUTPUT=lexgen.1
            -P ${CMAKE_CURRENT_SOURCE_DIR}/man_page.cmake
    DEPENDS lexgen man_page.cmake ${CMAKE_CURRENT_BINARY_DIR}/lexgen.1.frame
    VERBATIM)
  add_custom_target(lexgen_man_page ALL DEPENDS lexgen.1)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/lexgen.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
install(FILES lexgen.bash RENAME lexgen
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES lexgen.zsh RENAME _lexgen
        DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions)
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/samples TYPE DOC)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The lexgen project" CACHE STRING "The maintainer of the package")
  set(CPACK_PACKAGE_DESCRIPTION
    "lexgen turns a lex spec into a C++ class, or into the yylex() that flex would make.")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS graphviz)
  set(CPACK_STRIP_FILES ON)
  include(CPack)
endif()
