# Each target is the program fuzz_NAME. In the fuzz preset libFuzzer drives it, and in every other
# build it replays inputs/NAME as a test.
add_library(libfuzzer_driver OBJECT libfuzzer_entry.cpp)
target_link_options(libfuzzer_driver INTERFACE -fsanitize=fuzzer)
target_link_libraries(libfuzzer_driver PUBLIC test_helpers)
add_library(replay_driver OBJECT replay.cpp)
target_link_libraries(replay_driver PUBLIC test_helpers)

function(add_fuzz_target name)
  add_executable(fuzz_${name} ${name}.cpp ${ARGN})
  if(LEXGEN_FUZZING)
    target_link_libraries(fuzz_${name} PRIVATE libfuzzer_driver)
  else()
    target_link_libraries(fuzz_${name} PRIVATE replay_driver)
    add_test(NAME fuzz_${name} COMMAND fuzz_${name} ${CMAKE_CURRENT_SOURCE_DIR}/inputs/${name})
  endif()
endfunction()

add_fuzz_target(parser)
add_fuzz_target(pipeline)
add_fuzz_target(antlr)
add_fuzz_target(model)
target_link_libraries(fuzz_model PRIVATE model)
target_compile_definitions(fuzz_model PRIVATE IS_REPLAY=$<IF:$<BOOL:${LEXGEN_FUZZING}>,false,true>)
add_fuzz_target(scanners scanners/classic_driver.cpp)

# Fills in scanners/classic.l.in, and adds its scanner to the target with the flags that follow.
function(add_fuzzed_scanner name options)
  set(variant classic_${name})
  if(options MATCHES "unicode")
    set(letters "\\p{Greek}€")
  endif()
  if(name STREQUAL "reject")
    set(last_rule "[a-z\\n]{1,8}[!#]+ REJECT;")
  endif()
  configure_file(scanners/classic.l.in ${variant}.l @ONLY)
  lexgen_generate(TARGET fuzz_scanners SPEC ${CMAKE_CURRENT_BINARY_DIR}/${variant}.l
    OUTPUT ${variant}.c FLAGS -w ${ARGN})
endfunction()

add_fuzzed_scanner(table 8bit --engine=table --keywords=screener)
add_fuzzed_scanner(direct unicode --engine=direct)
add_fuzzed_scanner(reject never-interactive)
set_target_properties(fuzz_scanners PROPERTIES UNITY_BUILD OFF)
