# lexgen_generate(TARGET app SPEC words.l [OUTPUT name] [HEADER name] [C_HEADER name]
#                 [SHARED_RUNTIME] [FLAGS flag...])
#
# Generates words.hpp, or OUTPUT and HEADER, in a folder on the target's include path, and again
# whenever the spec, a file that it includes or the generator changes. LEXGEN_EXECUTABLE names a
# generator to use in place of this package's own, as a cross build must. With SHARED_RUNTIME the
# target links the library lexgen_runtime, which is compiled once for the whole build.
set(LEXGEN_EXECUTABLE "" CACHE FILEPATH "A lexgen that runs on the build machine")

# Puts the name of the spec's folder before `name`: the path from the target's own folder if the
# spec lies below that, and else the last part.
function(_lexgen_qualify result target spec name)
  get_target_property(home ${target} SOURCE_DIR)
  cmake_path(GET spec PARENT_PATH folder)
  file(RELATIVE_PATH prefix "${home}" "${folder}")
  if(prefix STREQUAL "" OR prefix MATCHES "^\\.\\.(/|$)" OR IS_ABSOLUTE "${prefix}")
    cmake_path(GET folder FILENAME prefix)
  endif()
  set(${result} "${prefix}/${name}" PARENT_SCOPE)
endfunction()

# The first spec of a name gives a target's `name`. If a second comes, both give FOLDER/`name`.
function(_lexgen_default_output result target spec name folder)
  get_target_property(first ${target} "LEXGEN_FIRST_${name}")
  if(NOT first)
    set_property(TARGET ${target} PROPERTY "LEXGEN_FIRST_${name}" "${spec}" "${folder}/${name}")
    set(${result} "${name}" PARENT_SCOPE)
    return()
  endif()
  list(POP_FRONT first first_spec first_output)
  _lexgen_qualify(alias ${target} "${first_spec}" "${name}")
  _lexgen_qualify(own ${target} "${spec}" "${name}")
  if(name MATCHES "\\.hpp$" AND NOT alias STREQUAL own)
    file(CONFIGURE OUTPUT "${folder}/${alias}" CONTENT "#include \"@first_output@\"\n" @ONLY)
  endif()
  set(${result} "${own}" PARENT_SCOPE)
endfunction()

# Links the shared runtime to a target, and says which folder its files are in.
function(_lexgen_link_runtime result target generator)
  set(folder "${CMAKE_BINARY_DIR}/lexgen_runtime")
  set(${result} "${folder}" PARENT_SCOPE)
  if(NOT TARGET lexgen_runtime)
    set(files "${folder}/lexgen_runtime.cpp" "${folder}/lexgen_runtime.hpp")
    add_custom_command(
      OUTPUT "${folder}/written"
      BYPRODUCTS ${files}
      COMMAND "${generator}" "--runtime=${folder}"
      COMMAND "${CMAKE_COMMAND}" -E touch "${folder}/written"
      DEPENDS "${generator}"
      COMMENT "Generating lexgen's runtime"
      VERBATIM)
    add_custom_target(lexgen_runtime_files DEPENDS "${folder}/written")
    add_library(lexgen_runtime STATIC EXCLUDE_FROM_ALL ${files})
    add_dependencies(lexgen_runtime lexgen_runtime_files)
    set_target_properties(lexgen_runtime PROPERTIES POSITION_INDEPENDENT_CODE ON)
    target_compile_features(lexgen_runtime PUBLIC cxx_std_17)
    find_package(Threads QUIET)
    target_link_libraries(lexgen_runtime PRIVATE ${CMAKE_THREAD_LIBS_INIT})
  endif()
  # Unlike target_link_libraries(), this goes with both of that command's signatures.
  get_target_property(type ${target} TYPE)
  if(NOT type STREQUAL "INTERFACE_LIBRARY")
    set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES lexgen_runtime)
  endif()
  set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES lexgen_runtime)
endfunction()

function(lexgen_generate)
  cmake_parse_arguments(PARSE_ARGV 0 arg "SHARED_RUNTIME" "TARGET;SPEC;OUTPUT;HEADER;C_HEADER"
    "FLAGS")
  if(NOT arg_TARGET OR NOT arg_SPEC OR arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "usage: lexgen_generate(TARGET target SPEC file [OUTPUT name] [HEADER name] "
      "[C_HEADER name] [SHARED_RUNTIME] [FLAGS flag...])")
  endif()
  if(NOT TARGET ${arg_TARGET})
    message(FATAL_ERROR "lexgen_generate: there is no target '${arg_TARGET}' yet")
  endif()

  get_property(languages GLOBAL PROPERTY ENABLED_LANGUAGES)
  if(arg_C_HEADER AND NOT "CXX" IN_LIST languages)
    message(FATAL_ERROR "lexgen_generate: the scanner behind C_HEADER is C++; add CXX to project()")
  endif()

  if(LEXGEN_EXECUTABLE)
    set(generator "${LEXGEN_EXECUTABLE}")
  else()
    set(generator lexgen::lexgen)
  endif()

  get_filename_component(spec "${arg_SPEC}" ABSOLUTE)
  get_filename_component(stem "${spec}" NAME_WLE)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/lexgen_generated/${arg_TARGET}")
  if(NOT arg_OUTPUT AND (arg_HEADER OR arg_C_HEADER))
    _lexgen_default_output(arg_OUTPUT ${arg_TARGET} "${spec}" "${stem}.cpp" "${folder}")
  elseif(NOT arg_OUTPUT)
    _lexgen_default_output(arg_OUTPUT ${arg_TARGET} "${spec}" "${stem}.hpp" "${folder}")
  endif()
  cmake_path(ABSOLUTE_PATH arg_OUTPUT BASE_DIRECTORY "${folder}" OUTPUT_VARIABLE output)
  set(outputs "${output}")
  set(flags ${arg_FLAGS} --strict-outputs -o "${output}")
  set(included "${arg_OUTPUT}")
  if(arg_HEADER)
    cmake_path(ABSOLUTE_PATH arg_HEADER BASE_DIRECTORY "${folder}" OUTPUT_VARIABLE header)
    list(APPEND outputs "${header}")
    list(APPEND flags "--header-file=${header}")
    set(included "${arg_HEADER}")
  endif()
  if(arg_C_HEADER)
    cmake_path(ABSOLUTE_PATH arg_C_HEADER BASE_DIRECTORY "${folder}" OUTPUT_VARIABLE c_header)
    list(APPEND outputs "${c_header}")
    list(APPEND flags "--c-header=${c_header}")
    if(NOT arg_HEADER)
      set(included "${arg_C_HEADER}")
    endif()
  endif()
  if(IS_ABSOLUTE "${included}")
    cmake_path(GET included PARENT_PATH folder)
  endif()
  list(TRANSFORM outputs REPLACE "/[^/]*$" "" OUTPUT_VARIABLE output_folders)

  # With a shared runtime lexgen leaves an output alone that would not change. The depfile, which it
  # always writes, then tells the build that the command has run.
  set(results ${outputs})
  set(byproducts)
  if(arg_SHARED_RUNTIME)
    _lexgen_link_runtime(runtime ${arg_TARGET} "${generator}")
    list(APPEND flags "--runtime=${runtime}")
    set(results "${output}.d")
    set(byproducts BYPRODUCTS ${outputs})
  endif()

  # Visual Studio and Xcode read such a file from CMake 3.21 on, and the Makefiles from 3.20.
  set(depfile)
  if(CMAKE_VERSION VERSION_GREATER_EQUAL 3.21)
    cmake_policy(PUSH)
    cmake_policy(SET CMP0116 NEW)
    set(depfile DEPFILE "${output}.d")
  endif()
  add_custom_command(
    OUTPUT ${results}
    ${byproducts}
    COMMAND "${CMAKE_COMMAND}" -E make_directory ${output_folders}
    COMMAND "${generator}" ${flags} "--depfile=${output}.d" -- "${spec}"
    DEPENDS "${spec}" "${generator}"
    ${depfile}
    COMMENT "Generating ${arg_OUTPUT} with lexgen"
    COMMAND_EXPAND_LISTS VERBATIM)
  if(depfile)
    cmake_policy(POP)
  endif()

  # A rule is known only in the folder that adds it, and the target may belong to another.
  string(MD5 unique "${output}")
  string(SUBSTRING ${unique} 0 8 unique)
  add_custom_target(${arg_TARGET}_lexgen_${unique} DEPENDS ${results})
  if(arg_SHARED_RUNTIME)
    add_dependencies(${arg_TARGET}_lexgen_${unique} lexgen_runtime_files)
  endif()
  add_dependencies(${arg_TARGET} ${arg_TARGET}_lexgen_${unique})

  get_target_property(type ${arg_TARGET} TYPE)
  if(type STREQUAL "INTERFACE_LIBRARY")
    set(scope INTERFACE)
  else()
    set(scope PUBLIC)
    set_source_files_properties(${outputs} TARGET_DIRECTORY ${arg_TARGET} PROPERTIES GENERATED ON)
    target_sources(${arg_TARGET} PRIVATE ${outputs})
  endif()
  target_include_directories(${arg_TARGET} ${scope} "$<BUILD_INTERFACE:${folder}>")
  if(arg_OUTPUT MATCHES "\\.hpp$" OR arg_HEADER MATCHES "\\.hpp$")
    target_compile_features(${arg_TARGET} ${scope} cxx_std_17)
  elseif(arg_C_HEADER AND scope STREQUAL "PUBLIC")
    target_compile_features(${arg_TARGET} PRIVATE cxx_std_17)
  endif()
endfunction()
