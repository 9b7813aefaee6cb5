# The target lexgen_dependencies: the libraries that the generator is built with.
add_library(lexgen_dependencies INTERFACE)

find_package(nlohmann_json REQUIRED)
target_link_libraries(lexgen_dependencies INTERFACE nlohmann_json::nlohmann_json)

# A compiled fmt suits one standard library only. With any other, its headers alone will do.
find_package(fmt QUIET)
if(fmt_FOUND)
  include(CheckCXXSourceCompiles)
  set(CMAKE_REQUIRED_LIBRARIES fmt::fmt)
  check_cxx_source_compiles([[
    #include <fmt/format.h>
    int main() { return fmt::format("{}", 1).empty(); }]] LEXGEN_FMT_LINKS)
  unset(CMAKE_REQUIRED_LIBRARIES)
  target_link_libraries(lexgen_dependencies INTERFACE
    $<IF:$<BOOL:${LEXGEN_FMT_LINKS}>,fmt::fmt,fmt::fmt-header-only>)
else()
  find_path(LEXGEN_FMT_HEADERS fmt/format.h REQUIRED)
  target_include_directories(lexgen_dependencies SYSTEM INTERFACE ${LEXGEN_FMT_HEADERS})
  target_compile_definitions(lexgen_dependencies INTERFACE FMT_HEADER_ONLY)
endif()

if(LEXGEN_WITH_ICU)
  find_package(ICU COMPONENTS uc)
  if(NOT ICU_FOUND)
    message(FATAL_ERROR "ICU was not found. Install it, name its prefix in ICU_ROOT, or do without "
                        "Unicode's properties: -DLEXGEN_WITH_ICU=OFF")
  endif()
  target_link_libraries(lexgen_dependencies INTERFACE ICU::uc)
else()
  target_compile_definitions(lexgen_dependencies INTERFACE LEXGEN_WITHOUT_ICU)
endif()
