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
add_fuzz_target(scanners scanners/classic_driver.cpp scanners/native_driver.cpp)

# Fills in scanners/INTERFACE.l.in, and adds its scanner to the target with the flags that follow.
function(add_fuzzed_scanner interface name extension options)
  set(variant ${interface}_${name})
  if(options MATCHES "unicode")
    set(letters "\\p{Greek}€")
  endif()
  if(name STREQUAL "reject")
    set(last_rule "[a-z\\n]{1,8}[!#]+ REJECT;")
  endif()
  configure_file(scanners/${interface}.l.in ${variant}.l @ONLY)
  lexgen_generate(TARGET fuzz_scanners SPEC ${CMAKE_CURRENT_BINARY_DIR}/${variant}.l
    OUTPUT ${variant}.${extension} FLAGS -w ${ARGN})
endfunction()

add_fuzzed_scanner(native lanes hpp 8bit --engine=lanes --keywords=screener)
add_fuzzed_scanner(native direct hpp unicode --engine=direct --keywords=screener)
add_fuzzed_scanner(classic table c 8bit --engine=table --keywords=screener)
add_fuzzed_scanner(classic direct c unicode --engine=direct)
add_fuzzed_scanner(classic reject c never-interactive)
set_target_properties(fuzz_scanners PROPERTIES UNITY_BUILD OFF)
