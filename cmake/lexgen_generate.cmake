# lexgen_generate(TARGET app SPEC words.l [OUTPUT name] [HEADER name] [FLAGS flag...])
#
# Generates words.hpp, or OUTPUT and HEADER, in a folder on the target's include path, and again
# whenever the spec, a file that it includes or the generator changes. LEXGEN_EXECUTABLE names a
# generator to use in place of this package's own, as a cross build must.
set(LEXGEN_EXECUTABLE "" CACHE FILEPATH "A lexgen that runs on the build machine")

function(lexgen_generate)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "TARGET;SPEC;OUTPUT;HEADER" "FLAGS")
  if(NOT arg_TARGET OR NOT arg_SPEC OR arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR
      "usage: lexgen_generate(TARGET target SPEC file [OUTPUT name] [HEADER name] [FLAGS flag...])")
  endif()
  if(NOT TARGET ${arg_TARGET})
    message(FATAL_ERROR "lexgen_generate: there is no target '${arg_TARGET}' yet")
  endif()

  if(LEXGEN_EXECUTABLE)
    set(generator "${LEXGEN_EXECUTABLE}")
  else()
    set(generator lexgen::lexgen)
  endif()

  get_filename_component(spec "${arg_SPEC}" ABSOLUTE)
  get_filename_component(stem "${spec}" NAME_WLE)
  if(NOT arg_OUTPUT AND arg_HEADER)
    set(arg_OUTPUT "${stem}.cpp")
  elseif(NOT arg_OUTPUT)
    set(arg_OUTPUT "${stem}.hpp")
  endif()
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/lexgen_generated/${arg_TARGET}")
  set(outputs "${folder}/${arg_OUTPUT}")
  set(flags ${arg_FLAGS} -o "${folder}/${arg_OUTPUT}")
  if(arg_HEADER)
    list(APPEND outputs "${folder}/${arg_HEADER}")
    list(APPEND flags "--header-file=${folder}/${arg_HEADER}")
  endif()
  list(TRANSFORM outputs REPLACE "/[^/]*$" "" OUTPUT_VARIABLE output_folders)

  # Visual Studio and Xcode read such a file from CMake 3.21 on, and the Makefiles from 3.20.
  set(depfile)
  if(CMAKE_VERSION VERSION_GREATER_EQUAL 3.21)
    cmake_policy(PUSH)
    cmake_policy(SET CMP0116 NEW)
    list(APPEND flags "--depfile=${folder}/${arg_OUTPUT}.d")
    set(depfile DEPFILE "${folder}/${arg_OUTPUT}.d")
  endif()
  add_custom_command(
    OUTPUT ${outputs}
    COMMAND "${CMAKE_COMMAND}" -E make_directory ${output_folders}
    COMMAND "${generator}" ${flags} -- "${spec}"
    DEPENDS "${spec}" "${generator}"
    ${depfile}
    COMMENT "Generating ${arg_OUTPUT} with lexgen"
    VERBATIM)
  if(depfile)
    cmake_policy(POP)
  endif()

  # A rule is known only in the folder that adds it, and the target may belong to another.
  string(MD5 unique "${folder}/${arg_OUTPUT}")
  string(SUBSTRING ${unique} 0 8 unique)
  add_custom_target(${arg_TARGET}_lexgen_${unique} DEPENDS ${outputs})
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
  endif()
endfunction()
