# Writes OUTPUT, a C++ source that defines embedded_file() over FILES, which are relative to ROOT.
set(code "#include \"lexgen/support/embedded_files.hpp\"\n\n#include <stdexcept>\n#include <string>\n\n")
string(APPEND code "std::string_view lexgen::embedded_file(std::string_view path) {\n")
foreach(name IN LISTS FILES)
  file(READ "${ROOT}/${name}" text)
  string(APPEND code "  if (path == \"${name}\") return R\"embedded(${text})embedded\";\n")
endforeach()
string(APPEND code "  throw std::logic_error(\"no embedded file \" + std::string(path));\n}\n")
file(WRITE "${OUTPUT}" "${code}")
