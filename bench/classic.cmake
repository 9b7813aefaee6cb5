# The classic cases: one spec in flex's syntax, built by lexgen and by flex.
set(ours lexgen)
if(LEXGEN_EXECUTABLE)
  set(ours ${LEXGEN_EXECUTABLE})
endif()

# Builds `spec`.l with `generator`, which takes the flags that follow, for the table `task`.
function(add_classic_scanner task language spec name generator)
  string(MAKE_C_IDENTIFIER "bench_${task}_${language}_${name}" id)
  add_custom_command(OUTPUT ${id}.c
    COMMAND ${generator} ${ARGN} -w --prefix=${id} -o ${id}.c ${spec}.l
    DEPENDS ${generator} ${spec}_spec ${CMAKE_CURRENT_BINARY_DIR}/${spec}.l
    VERBATIM)
  set(caller scanners/classic.cpp)
  if(task STREQUAL classic-strings)
    set(caller scanners/classic_strings.cpp)
  endif()
  add_bench_part(${id} ${language}/${task}-${name} ${caller} ${CMAKE_CURRENT_BINARY_DIR}/${id}.c)
  target_compile_definitions(${id} PRIVATE
    BENCH_ID=${id} BENCH_TASK="${task}" BENCH_LANGUAGE="${language}" BENCH_NAME="${name}")
endfunction()

foreach(spec ${samples}/c.l ${samples}/json.l ${languages}/python.l)
  cmake_path(GET spec STEM language)
  set(id classic_${language})
  add_custom_command(OUTPUT ${id}.l
    COMMAND Python3::Interpreter -B ${tools}/translate.py classic ${spec} ${id}.l
    DEPENDS ${spec} scanners/classic.l ${tools}/translate.py ${tools}/rules.py
    VERBATIM)
  add_custom_target(${id}_spec DEPENDS ${id}.l)
  add_classic_scanner(classic ${language} ${id} lexgen ${ours})
  add_classic_scanner(classic ${language} ${id} lexgen-table ${ours} --engine=table)
  add_classic_scanner(classic ${language} ${id} flex ${LEXGEN_FLEX})
  add_classic_scanner(classic-strings ${language} ${id} lexgen ${ours} --reentrant)
  add_classic_scanner(classic-strings ${language} ${id} flex ${LEXGEN_FLEX} --reentrant)
  add_classic_scanner(classic-full ${language} ${id} lexgen ${ours})
  foreach(flag -Cf -CF)
    add_classic_scanner(classic-full ${language} ${id} flex${flag} ${LEXGEN_FLEX} ${flag})
  endforeach()
endforeach()

foreach(states 1000 3000 10000)
  set(id classic_${states})
  add_custom_command(OUTPUT ${id}.l
    COMMAND Python3::Interpreter -B ${tools}/large_spec.py
            ${states} classic_c.l ${id}.l ${inputs}/joined/c ${inputs}/joined/c++
    DEPENDS ${tools}/large_spec.py classic_c_spec classic_c.l bench_inputs
    VERBATIM)
  add_custom_target(${id}_spec DEPENDS ${id}.l)
  add_classic_scanner(classic-${states} c ${id} lexgen ${ours})
  add_classic_scanner(classic-${states} c ${id} flex ${LEXGEN_FLEX})
endforeach()
