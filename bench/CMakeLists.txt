# Each scanner is a translation unit of its own, so that one can be rebuilt in seconds.
find_package(benchmark REQUIRED)
find_package(simdjson REQUIRED)
find_package(Threads REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
find_program(LEXGEN_FLEX flex REQUIRED)
find_program(LEXGEN_RE2C re2c REQUIRED)
find_program(LEXGEN_RAGEL ragel REQUIRED)

set(LEXGEN_BENCH_ONLY "" CACHE STRING "Build only the LANGUAGE/SCANNER names that match this regex")

set(tools ${CMAKE_CURRENT_SOURCE_DIR}/tools)
set(inputs ${CMAKE_CURRENT_BINARY_DIR}/inputs)
add_custom_command(OUTPUT ${inputs}/joined/xml
  COMMAND Python3::Interpreter ${tools}/inputs.py ${inputs}
  DEPENDS ${tools}/inputs.py
  COMMENT "Building the inputs"
  VERBATIM)
add_custom_target(bench_inputs DEPENDS ${inputs}/joined/xml)

add_library(bench_settings INTERFACE)
target_include_directories(bench_settings INTERFACE ${PROJECT_SOURCE_DIR})
target_link_libraries(bench_settings INTERFACE benchmark::benchmark Threads::Threads)

add_executable(scanner_bench front_end.cpp harness.cpp tasks.cpp texts.cpp
  ${PROJECT_SOURCE_DIR}/runtime/native/values/symbol_table.cpp)
target_compile_definitions(scanner_bench PRIVATE BENCH_INPUTS="${inputs}")
target_link_libraries(scanner_bench PRIVATE bench_settings lexgen_warnings)
add_dependencies(scanner_bench bench_inputs)

# Makes the object library `id`, which is part of scanner_bench unless it is filtered out.
function(add_bench_part id name)
  add_library(${id} OBJECT EXCLUDE_FROM_ALL ${ARGN})
  target_link_libraries(${id} PRIVATE bench_settings)
  if(name MATCHES "${LEXGEN_BENCH_ONLY}")
    target_link_libraries(scanner_bench PRIVATE ${id})
  endif()
endfunction()

# Translates `spec` for `tool` and builds it with the flags that follow.
function(add_scanner language spec name tool)
  string(MAKE_C_IDENTIFIER "bench_${language}_${name}_${tool}" id)
  string(REGEX MATCH "^[a-z0-9]+" program ${tool})
  set(translated ${CMAKE_CURRENT_BINARY_DIR}/${id}.spec)
  file(GLOB frame scanners/${program}*.[lr]*)
  add_custom_command(OUTPUT ${translated}
    COMMAND Python3::Interpreter -B ${tools}/translate.py ${tool} ${spec} ${translated}
    DEPENDS ${spec} ${frame} ${tools}/translate.py ${tools}/rules.py ${tools}/values.py
    VERBATIM)
  set(part ${language}/${name})
  set(source scanners/lexgen.cpp)
  if(tool MATCHES "-(values|places|whole|sample)$")
    set(part ${language}/${CMAKE_MATCH_1}-${name})
    set(source scanners/lexgen_${CMAKE_MATCH_1}.cpp)
  endif()
  if(program STREQUAL "lexgen")
    add_bench_part(${id} ${part} ${source})
    lexgen_generate(TARGET ${id} SPEC ${translated} FLAGS -w ${ARGN})
    target_link_libraries(${id} PRIVATE lexgen_warnings)
    target_compile_definitions(${id} PRIVATE BENCH_HEADER="${id}.hpp")
  else()
    string(TOUPPER ${program} upper)
    if(program STREQUAL "flex")
      list(APPEND ARGN -w --prefix=${id})
    endif()
    add_custom_command(OUTPUT ${id}.cpp
      COMMAND ${LEXGEN_${upper}} ${ARGN} -o ${id}.cpp ${translated}
      DEPENDS ${translated}
      VERBATIM)
    add_bench_part(${id} ${part} ${CMAKE_CURRENT_BINARY_DIR}/${id}.cpp)
  endif()
  target_compile_definitions(${id} PRIVATE
    BENCH_ID=${id} BENCH_LANGUAGE="${language}" BENCH_NAME="${name}"
    $<$<STREQUAL:${tool},re2c-checked>:BENCH_CHECKS_BOUNDS>
    $<$<STREQUAL:${tool},re2c-places>:BENCH_HAS_PLACES>)
endfunction()

set(samples ${PROJECT_SOURCE_DIR}/samples)
set(languages ${CMAKE_CURRENT_SOURCE_DIR}/languages)
foreach(spec ${samples}/c.l ${samples}/json.l
             ${languages}/python.l ${languages}/words.l ${languages}/xml.l)
  cmake_path(GET spec STEM language)
  add_scanner(${language} ${spec} lexgen lexgen)
  foreach(engine table direct lanes)
    add_scanner(${language} ${spec} lexgen-${engine} lexgen --engine=${engine})
  endforeach()
  foreach(flag "" -Cf -CF)
    add_scanner(${language} ${spec} flex${flag} flex ${flag})
  endforeach()
  foreach(flag "" -b -g)
    add_scanner(${language} ${spec} re2c${flag} re2c ${flag})
  endforeach()
  if(NOT language MATCHES "words|xml")
    # re2c allows its bounds check with neither -b nor -g.
    add_scanner(${language} ${spec} re2c re2c-checked)
  endif()
  add_scanner(${language} ${spec} ragel-G2 ragel -G2)
  if(language MATCHES "^(c|python)$")
    foreach(place dfa screener)
      add_scanner(${language} ${spec} lexgen-keywords-${place} lexgen --keywords=${place})
    endforeach()
  endif()
endforeach()
add_scanner(c ${samples}/c.l lexgen-unicode lexgen-unicode)

foreach(spec ${samples}/c.l ${samples}/json.l ${languages}/python.l
             ${languages}/table.l ${languages}/words.l ${languages}/xml.l)
  cmake_path(GET spec STEM language)
  add_scanner(${language} ${spec} lexgen lexgen-values)
  if(language MATCHES "^(c|python)$")
    foreach(engine table direct lanes)
      add_scanner(${language} ${spec} lexgen-${engine} lexgen-values --engine=${engine})
    endforeach()
  endif()
  foreach(flag -b -g)
    add_scanner(${language} ${spec} re2c${flag} re2c-values ${flag})
    add_scanner(${language} ${spec} re2c${flag} re2c-places ${flag})
  endforeach()
endforeach()

foreach(engine auto table direct lanes)
  add_scanner(python ${samples}/python.l ${engine} lexgen-whole --engine=${engine})
  add_scanner(javascript ${languages}/javascript.l ${engine} lexgen-whole --engine=${engine})
endforeach()

include(classic.cmake)

foreach(language go javascript lua postgresql rust)
  foreach(engine auto direct)
    add_scanner(${language} ${samples}/${language}.l ${engine} lexgen-sample
      --engine=${engine} --include-dir=${samples})
  endforeach()
endforeach()

add_bench_part(bench_simdjson json/simdjson simdjson.cpp)
target_link_libraries(bench_simdjson PRIVATE simdjson::simdjson lexgen_warnings)

add_bench_part(bench_worst_case linear/lexgen worst_case.cpp)
target_link_libraries(bench_worst_case PRIVATE lexgen_warnings)
lexgen_generate(TARGET bench_worst_case SPEC languages/worst_case.l FLAGS -w)

file(READ languages/log.l log_spec)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS languages/log.l)
string(REGEX REPLACE "\\?<[a-z_]+>" "" log_spec "${log_spec}")
string(REPLACE "logs::" "plain_logs::" log_spec "${log_spec}")
file(CONFIGURE OUTPUT plain_log.l CONTENT "${log_spec}" @ONLY)
add_bench_part(bench_stamps log/lexgen stamps.cpp)
target_link_libraries(bench_stamps PRIVATE lexgen_warnings)
lexgen_generate(TARGET bench_stamps SPEC languages/log.l)
lexgen_generate(TARGET bench_stamps SPEC ${CMAKE_CURRENT_BINARY_DIR}/plain_log.l)
add_custom_command(OUTPUT stamps_re2c.cpp
  COMMAND ${LEXGEN_RE2C} -o stamps_re2c.cpp ${CMAKE_CURRENT_SOURCE_DIR}/scanners/stamps.re
  DEPENDS scanners/stamps.re
  VERBATIM)
add_bench_part(bench_stamps_re2c log/lexgen ${CMAKE_CURRENT_BINARY_DIR}/stamps_re2c.cpp)

file(READ ${samples}/c.l c_spec)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${samples}/c.l)
foreach(name called sought)
  string(REPLACE "%lexer c::" "%lexer ${name}::" renamed "${c_spec}")
  file(CONFIGURE OUTPUT ${name}.l CONTENT "@renamed@" @ONLY)
endforeach()
add_bench_part(bench_callers c/callers callers.cpp)
target_link_libraries(bench_callers PRIVATE lexgen_warnings)
lexgen_generate(TARGET bench_callers SPEC ${CMAKE_CURRENT_BINARY_DIR}/called.l
  HEADER called.hpp C_HEADER called.h)
lexgen_generate(TARGET bench_callers SPEC ${CMAKE_CURRENT_BINARY_DIR}/sought.l FLAGS --engine=direct)

add_executable(memory_bench memory/memory.cpp)
target_link_libraries(memory_bench PRIVATE Threads::Threads lexgen_warnings)
lexgen_generate(TARGET memory_bench SPEC ${samples}/c.l)

add_custom_target(benchmarks)
add_dependencies(benchmarks scanner_bench)
if("c/costs" MATCHES "${LEXGEN_BENCH_ONLY}")
  add_dependencies(benchmarks memory_bench)
endif()
