lexgen_add_suite(lanes agreement)

# The extended tests run it on a copy of the runtime that has sanitizers.
if(LEXGEN_EXTENDED_TESTS)
  file(GLOB_RECURSE runtime ${PROJECT_SOURCE_DIR}/runtime/native/*.cpp)
  target_sources(lanes_test PRIVATE ${runtime})
  set_source_files_properties(${runtime} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  target_compile_options(lanes_test PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_link_options(lanes_test PRIVATE -fsanitize=address,undefined)
endif()

# A test of their own, so that CTest says when this processor cannot run them.
add_test(NAME sixty_four_lanes COMMAND lanes_test --gtest_filter=SixtyFourLanes.*)
set_tests_properties(sixty_four_lanes PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED")
set_tests_properties(lanes PROPERTIES ENVIRONMENT GTEST_FILTER=-SixtyFourLanes.*)
