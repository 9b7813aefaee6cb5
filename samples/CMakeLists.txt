add_executable(tokenise_c tokenise_c.cpp)
lexgen_generate(TARGET tokenise_c SPEC c.l)
target_link_libraries(tokenise_c PRIVATE lexgen_warnings)

add_executable(tokenise_python tokenise_python.cpp)
lexgen_generate(TARGET tokenise_python SPEC python.l)
target_link_libraries(tokenise_python PRIVATE lexgen_warnings)

file(GLOB sample_folders CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(sample IN LISTS sample_folders)
  cmake_path(GET sample PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
