add_test(NAME tools COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/layers_test.py)
set_tests_properties(tools PROPERTIES ENVIRONMENT PYTHONPATH=${PROJECT_SOURCE_DIR}/tools)
