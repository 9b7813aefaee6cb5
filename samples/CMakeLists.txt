# This folder builds on its own against an installed lexgen, and as a part of lexgen's tests.
cmake_minimum_required(VERSION 3.22)
project(lexgen_samples C CXX)
if(PROJECT_IS_TOP_LEVEL)
  find_package(lexgen 0.1 REQUIRED)
else()
  set(warnings lexgen_warnings)
endif()

add_executable(tokenise_c tokenise_c.cpp)
lexgen_generate(TARGET tokenise_c SPEC c.l HEADER c.hpp SHARED_RUNTIME)
target_link_libraries(tokenise_c PRIVATE ${warnings})

add_executable(tokenise_python tokenise_python.cpp)
lexgen_generate(TARGET tokenise_python SPEC python.l HEADER python.hpp SHARED_RUNTIME)
target_link_libraries(tokenise_python PRIVATE ${warnings})

file(GLOB sample_folders CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(sample IN LISTS sample_folders)
  cmake_path(GET sample PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
