set(LEXGEN_MODEL_SANITIZERS address,undefined CACHE STRING "Of the model's lexers, such as 'thread'")
if(LEXGEN_EXTENDED_TESTS)
  set(sanitize -fsanitize=${LEXGEN_MODEL_SANITIZERS} -fno-sanitize-recover=all)
endif()
find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS driver/*.cpp obvious/*.cpp)
add_library(model STATIC ${sources} generated/inputs.cpp)
set_target_properties(model PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_link_libraries(model PUBLIC test_helpers Threads::Threads)
target_link_options(model INTERFACE ${sanitize})

# Links specs/SPEC.l into all that link the model. The further arguments are lexgen_generate's.
function(add_model_build name spec)
  set(spec ${CMAKE_CURRENT_SOURCE_DIR}/specs/${spec}.l)
  add_library(model_${name} OBJECT generated/adapter.cpp)
  lexgen_generate(TARGET model_${name} SPEC ${spec} ${ARGN})
  target_link_libraries(model_${name} PRIVATE test_helpers)
  target_compile_options(model_${name} PRIVATE ${sanitize})
  # All specs name one class. The second macro is for its tables in a shared runtime's namespace.
  target_compile_definitions(model_${name} PRIVATE
    built=${name} spec_5built5Lexer=spec_${name} BUILD_NAME="${name}" BUILD_SPEC="${spec}")
  add_dependencies(model model_${name})
  target_sources(model INTERFACE $<TARGET_OBJECTS:model_${name}>)
endfunction()

add_model_build(code_shared code OUTPUT built.hpp SHARED_RUNTIME FLAGS -w --engine=lanes)
target_link_libraries(model INTERFACE lexgen_runtime)
# TSan takes threads for racing if it cannot see how the runtime orders them.
if(sanitize MATCHES "thread")
  target_compile_options(lexgen_runtime PRIVATE ${sanitize})
  target_link_options(lexgen_runtime INTERFACE ${sanitize})
endif()
if(LEXGEN_EXTENDED_TESTS)
  add_model_build(code_auto code OUTPUT built.hpp FLAGS -w)
  add_model_build(words_auto words OUTPUT built.cpp HEADER built.hpp FLAGS -w)
  add_model_build(pure_lanes pure OUTPUT built.hpp FLAGS -w --engine=lanes)
else()
  add_model_build(words_shared words OUTPUT built.cpp HEADER built.hpp SHARED_RUNTIME FLAGS -w)
endif()
# Each takes as long to compile as a suite, and tests/engines has the same engines with fewer calls.
if(LEXGEN_FUZZING)
  add_model_build(code_direct code OUTPUT built.hpp FLAGS -w --engine=direct --unicode)
  add_model_build(code_table code OUTPUT built.hpp FLAGS -w --engine=table)
  add_model_build(words_lanes words OUTPUT built.hpp FLAGS -w --engine=lanes)
endif()

lexgen_add_suite(model model)
