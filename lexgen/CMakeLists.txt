include(${PROJECT_SOURCE_DIR}/cmake/libraries.cmake)

# Files that the generator copies into its output: the runtime and the explorer page.
file(GLOB_RECURSE embedded CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
  ${PROJECT_SOURCE_DIR}/runtime/* inspect/explorer/page/*)
list(TRANSFORM embedded PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE embedded_paths)
add_custom_command(
  OUTPUT embedded_files.cpp
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} "-DFILES=${embedded}"
          -DOUTPUT=embedded_files.cpp -P ${PROJECT_SOURCE_DIR}/cmake/embed_files.cmake
  DEPENDS ${embedded_paths} ${PROJECT_SOURCE_DIR}/cmake/embed_files.cmake
  COMMENT "Embedding the runtime"
  VERBATIM)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/embedded_files.cpp
  PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/cli/main\\.cpp$")
# `--scan` runs on the same machine as a generated lexer.
file(GLOB_RECURSE runtime_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/runtime/native/*.cpp)
add_library(lexgen_library STATIC ${sources} ${runtime_sources}
  ${CMAKE_CURRENT_BINARY_DIR}/embedded_files.cpp)
target_include_directories(lexgen_library PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(lexgen_library PUBLIC LEXGEN_VERSION="${PROJECT_VERSION}")
target_link_libraries(lexgen_library PUBLIC lexgen_dependencies lexgen_warnings)

# With CMAKE_UNITY_BUILD each folder is one unit, which builds several times as fast.
set_target_properties(lexgen_library PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME group)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()
# The macros of <windows.h> must reach no other file.
set_source_files_properties(cli/system_windows.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(lexgen cli/main.cpp)
add_executable(lexgen::lexgen ALIAS lexgen)
target_link_libraries(lexgen PRIVATE lexgen_library)
set_target_properties(lexgen PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${lexgen_tree}/bin)
if(MINGW)
  # The program then runs without the compiler's DLLs.
  target_link_options(lexgen PRIVATE -static)
endif()
